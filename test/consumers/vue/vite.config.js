import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'game-inventory' || tag.startsWith('inventory-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
