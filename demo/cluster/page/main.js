import { bagOf } from './terms.js';
import { Traveller } from './traveller.js';

const SCENES = {
  town: {
    lead: 'Trade at the shop, or leave something in the chest. Another tab with another name is another player.',
    grids: (bag) => ['shop', bag, 'chest'],
    next: 'dungeon',
  },
  dungeon: {
    lead: 'Your bag has come with you. Take what you can carry, and sell it in town.',
    grids: (bag) => [bag, 'hoard'],
    next: 'town',
  },
};

const byId = (id) => document.getElementById(id);
const addresses = await (await fetch('../../../addresses.json')).json();
let traveller;
let player;
let drawn = {};

function drawScene({ mirror, place }) {
  if (drawn.mirror === mirror && drawn.place === place) return;
  drawn = { mirror, place };
  const { lead, grids } = SCENES[place];
  document.body.classList.toggle('dusk', place === 'town');
  byId('title').textContent = `The ${place}`;
  byId('lead').textContent = lead;
  byId('panels').replaceChildren(
    ...(mirror ? grids(bagOf(player)) : []).map((container) => {
      const grid = document.createElement('game-inventory');
      grid.setAttribute('theme', 'fantasy');
      grid.setAttribute('gamepad', '0');
      // A transfer from the bag must not go to the shop, where it would sell the item.
      if (container === bagOf(player)) grid.setAttribute('transfer-to', grids(container).at(-1));
      else grid.setAttribute('transfer-to', bagOf(player));
      return Object.assign(grid, {
        id: container === bagOf(player) ? 'bag' : container,
        container,
        inventory: mirror,
      });
    }),
  );
}

function draw({ state, place, reason, processName, mirror }) {
  if (state === 'arrived' || !mirror) drawScene({ mirror, place });
  // A reload keeps the name and the place.
  history.replaceState(null, '', `#${new URLSearchParams({ player, place })}`);
  byId('panels').classList.toggle('away', state !== 'arrived');
  byId('panels').inert = state !== 'arrived';
  byId('travel').textContent = `Go to the ${SCENES[place].next}`;
  byId('status').textContent = {
    travelling: `On the way to the ${place}…`,
    arrived: `${player} is in the ${place}, on ${processName}.`,
    'cut-off': `The ${place} is out of reach. Trying again…`,
    elsewhere: `${player} has logged in from another tab, and the bag has gone there.`,
    refused: reason,
  }[state];
}

function logIn(name, place) {
  traveller?.close();
  byId('player').value = player = name;
  traveller = new Traveller({
    kit: GameInventoryKit,
    Client: window.Colyseus.Client,
    addresses,
    player,
    onChange: draw,
  });
  traveller.go(place);
}

byId('travel').addEventListener('click', () => traveller.go(SCENES[traveller.place].next));
byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  logIn(byId('player').value.trim(), traveller.place);
});

const asked = new URLSearchParams(location.hash.slice(1));
logIn(asked.get('player') ?? 'Wren', asked.get('place') === 'dungeon' ? 'dungeon' : 'town');
