// A sheet as a spreadsheet saves it, and the same with the mistakes that people make.
(() => {
  const clean = `Armoury and larder,,,,,,,,,,,

ID,Name,Kind,Size,Shape,Max Stack,Weight (kg),Rarity,stats.damage,stats.armour,Price,Description
runeblade,Winter’s Edge,weapon,1x4,,,4,legendary,58,,900,Frost gathers on whatever it is pointed at.
sword,Knight’s sword,weapon,1x3,,,3,,24,,120,"Plain, balanced and never far from a whetstone."
greataxe,Greataxe,weapon,2x3,,,8,rare,46,,340,"Opens doors, locked or not."
kite,Oathkeeper,shield,2x3,,,6,epic,,31,520,It has outlived three oaths and four keepers.
helm,Gilded helm,armour,2x2,,,3,rare,,18,260,"Made for tourneys, dented in a war."
tome,Tome of returning,,2x2,,,2,epic,,,410,The last page leads to the first.
boomerang,Boomerang,weapon,,##/.#,,1,,9,,25,Hard to throw away.
dagger,Dagger,weapon,1x2,,,1,,11,,30,"For cheese, mostly."
torch,Torch,,1x2,,5,0.5,,,,2,An hour of light.
key,Crypt key,,1x2,,,0.2,,,,,The lock is on the outside.
crown,Lost crown,,2x1,,,2,legendary,,,1500,Somebody will want this back.
health,Healing potion,consumable,,,10,0.3,,,,15,Tastes of cherries and iron.
mana,Mana potion,consumable,,,10,0.3,,,,20,Cold all the way down.
coins,Gold coins,,,,unlimited,0.01,,,,1,Welcome everywhere.
emerald,Emerald,,,,20,0.1,uncommon,,,75,"Cut, and nearly flawless."
ring,Ring of tides,,,,,0.1,rare,,,180,Damp at every full moon.
apple,Apple,consumable,,,10,0.2,,,,1,From an unguarded orchard.
scroll,Scroll of recall,consumable,,,5,0.1,uncommon,,,40,Read it aloud to go home.
`;
  const faulty = clean
    .replace('weapon,1x3', 'weapon,03-Jan')
    .replace('2x3,,,8', '2x3,,,"1,000"')
    .replace(',260,', ',#REF!,')
    .replace('1x2,,5', '1x2,,five')
    .replace('mana,', 'health,')
    .replace('ring,', ',');
  window.sampleSheets = { clean, faulty };
})();
