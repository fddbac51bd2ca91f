// How a recipe looks in the book: its product, and its ingredients with those that are lacking in red.
window.drawRecipes = (book, inventory) => {
  function add(parent, tag, properties) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }
  book.renderItem = ({ projection }, { name, image }) => {
    const { needs, keeps = {} } = window.camp.recipes[projection.args.recipe];
    const row = Object.assign(document.createElement('div'), { className: 'recipe' });
    add(row, 'img', { className: 'product', src: image, alt: '' });
    const lines = add(row, 'div', { className: 'needs' });
    add(lines, 'div', { className: 'title', textContent: name });
    for (const [type, units] of Object.entries({ ...needs, ...keeps })) {
      const what = inventory.type(type)?.name.toLowerCase() ?? `any ${type.slice(1)}`;
      const className = inventory.container('pack').count(type) < units ? 'lacking' : '';
      add(lines, 'div', { className, textContent: `${keeps[type] ? 'Tool:' : units} ${what}` });
    }
    return row;
  };
  book.contentStyles = `
    .recipe { display: flex; flex-direction: row; align-items: center; width: 100%; height: 100%; }
    .product { flex-shrink: 0; width: var(--product-size); height: var(--product-size); margin: 0 0.35rem; }
    .needs { display: flex; flex-direction: column; font-size: var(--needs-size); line-height: 1.12; text-align: left; color: #d5cfc3; }
    .title { font-size: 1.15em; font-weight: bold; text-transform: uppercase; color: #ffffff; }
    .lacking { color: #ff9478; }`;
};
