export const tag = <game-inventory layout="gird" on:inventory-change={(event) => event.detail.chnages} />;
