<script lang="ts"></script>

<game-inventory layout="gird" oninventory-change={(event) => event.detail.chnages}></game-inventory>
