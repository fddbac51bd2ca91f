import { bagOf, FURNACE, offerOf } from './terms.js';
import { Traveller } from './traveller.js';

const SCENES = {
  town: {
    lead: 'Visit the shop, share the chest, or put ore and coal in the furnace. Another tab with another name is another player.',
    columns: (bag) => [['shop'], [bag], ['chest'], [FURNACE.input, FURNACE.fuel, FURNACE.output]],
    store: 'chest',
    next: 'dungeon',
  },
  dungeon: {
    lead: 'Your bag has come with you. Take what you can carry, and sell it in town.',
    columns: (bag) => [[bag], ['hoard']],
    store: 'hoard',
    next: 'town',
  },
};

const byId = (id) => document.getElementById(id);
const addresses = await (await fetch('../../../addresses.json')).json();
let traveller;
let player;
let drawn = {};

function gridOf(mirror, container, { id = container, transferTo = bagOf(player) } = {}) {
  const grid = document.createElement('game-inventory');
  grid.setAttribute('theme', 'fantasy');
  grid.setAttribute('gamepad', '0');
  grid.setAttribute('transfer-to', transferTo);
  return Object.assign(grid, { id, container, inventory: mirror });
}

function drawScene({ mirror, place }) {
  if (drawn.mirror === mirror && drawn.place === place) return;
  if (drawn.mirror !== mirror) mirror?.subscribe(drawTrade);
  drawn = { mirror, place };
  const { lead, columns } = SCENES[place];
  document.body.classList.toggle('dusk', place === 'town');
  byId('title').textContent = `The ${place}`;
  byId('lead').textContent = lead;
  const bag = bagOf(player);
  byId('panels').replaceChildren(
    ...(mirror ? columns(bag) : []).map((containers) => {
      const column = Object.assign(document.createElement('div'), { className: 'column' });
      column.append(...containers.map((id) => gridOf(mirror, id, id === bag ? { id: 'bag' } : {})));
      return column;
    }),
  );
}

/** Accepts the goods that are on the screen. The server refuses if they have changed since. */
function acceptance() {
  const container = offerOf(player);
  const { revision } = traveller.mirror.container(container).data ?? {};
  return { op: 'verb', verb: 'accept', container, args: { revision } };
}

function drawTrade() {
  const { mirror, partner, isSeekingTrade, state, place } = traveller;
  const [mine, theirs] = [player, partner].map((name) => name && mirror?.container(offerOf(name)));
  byId('seek').hidden = place !== 'town';
  byId('seek').disabled = state !== 'arrived';
  byId('seek').textContent = isSeekingTrade ? 'Waiting for a player… Cancel' : 'Trade with a player';
  if (partner) byId('seek').textContent = `Stop trading with ${partner}`;
  // Goods that did not fit back in the bag stay in the offer, where their owner must be able to reach them.
  byId('trade').hidden = !theirs && !mine?.items.length;
  byId('decision').hidden = !theirs;
  // A transfer from the bag must not go to the shop, where it would sell the item.
  byId('bag')?.setAttribute('transfer-to', theirs ? offerOf(player) : SCENES[drawn.place].store);

  const offers = [mine, theirs].flatMap((offer) => offer?.id ?? []);
  if (drawn.offers !== offers.join()) {
    drawn.offers = offers.join();
    const grids = offers.map((id, i) => gridOf(mirror, id, { id: i ? 'their-offer' : 'my-offer' }));
    grids[1]?.setAttribute('readonly', '');
    byId('offers').replaceChildren(...grids);
  }
  if (!mine || !theirs) return;
  byId('accept').disabled = Boolean(mine.data?.accepted);
  byId('acceptance').textContent = theirs.data?.accepted
    ? `${partner} has accepted.`
    : 'Nobody has accepted.';
  if (mine.data?.accepted) byId('acceptance').textContent = `Waiting for ${partner}…`;
}

function decide(command) {
  const result = traveller.mirror.apply(command);
  if (!result.ok) byId('acceptance').textContent = result.message;
}

function draw({ state, place, reason, processName, mirror }) {
  if (state === 'arrived' || !mirror) drawScene({ mirror, place });
  // A reload keeps the name and the place.
  history.replaceState(null, '', `#${new URLSearchParams({ player, place })}`);
  drawTrade();
  for (const part of [byId('panels'), byId('trade')]) {
    part.classList.toggle('away', state !== 'arrived');
    part.inert = state !== 'arrived';
  }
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
byId('seek').addEventListener('click', () =>
  traveller.seekTrade(!traveller.isSeekingTrade && !traveller.partner),
);
byId('accept').addEventListener('click', () => decide(acceptance()));
byId('decline').addEventListener('click', () =>
  decide({ op: 'verb', verb: 'decline', container: offerOf(player) }),
);
byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  logIn(byId('player').value.trim(), traveller.place);
});

const asked = new URLSearchParams(location.hash.slice(1));
logIn(asked.get('player') ?? 'Wren', asked.get('place') === 'dungeon' ? 'dungeon' : 'town');
