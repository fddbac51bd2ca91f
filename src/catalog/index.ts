export { type Atlas, type AtlasOptions, readAtlas } from './atlas/atlas.js';
export { type CatalogOptions, readCatalog } from './catalog.js';
export { CatalogError, type CatalogProblem } from './problems.js';
