/**
 * The site's table of contents. Each name is a file of docs/, or a page that the build makes. The build fails if a
 * file of docs/ is missing here.
 */
export const CONTENTS = {
  Start: ['tutorial', 'installing', 'scenes', 'glossary'],
  Guides: {
    'Items and containers': ['model', 'containers', 'catalogs', 'saves'],
    'On the screen': ['elements', 'input', 'theming', 'list', 'wheel', 'page', 'views', 'access'],
    'Ready-made mechanics': ['mechanics', 'shop', 'crafting', 'timed-mechanics', 'trading'],
    'Rules of your own': ['verbs', 'questions', 'reactions', 'time', 'recipes'],
    'Apps, engines and servers': ['frameworks', 'gameface', 'hosts', 'multiplayer', 'cluster'],
  },
  Reference: [
    'reference',
    'api/model',
    'api/mechanics',
    'api/sync',
    'api/player',
    'performance',
    'repository/CHANGELOG',
  ],
  Contributing: ['architecture', 'site', 'repository/test/engines/README', 'repository/demo/CREDITS'],
};

/** The names in a part of the contents, in order. */
export const namesIn = (part) => (Array.isArray(part) ? part : Object.values(part).flatMap(namesIn));
