// The 3D scene. It knows nothing of the inventory: replace it with your game.
import * as THREE from 'three';

const GROUND_RADIUS = 6;

const canvas = document.querySelector('canvas')!;
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(45);
camera.position.set(0, 9, 10);
camera.lookAt(0, 0, 0);

const sun = new THREE.DirectionalLight('#fff2d8', 2.5);
sun.position.set(3, 6, 2);
const ground = new THREE.Mesh(
  new THREE.CircleGeometry(GROUND_RADIUS, 64).rotateX(-Math.PI / 2),
  new THREE.MeshLambertMaterial({ color: '#39503c' }),
);
const things = new THREE.Group();
const scene = new THREE.Scene().add(sun, new THREE.AmbientLight('#ffffff', 0.8), ground, things);
scene.background = new THREE.Color('#14161c');

function draw(): void {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(innerWidth, innerHeight, false);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
  renderer.render(scene, camera);
}
addEventListener('resize', draw);

function rayThrough(clientX: number, clientY: number): THREE.Raycaster {
  const raycaster = new THREE.Raycaster();
  const point = new THREE.Vector2((clientX / innerWidth) * 2 - 1, 1 - (clientY / innerHeight) * 2);
  raycaster.setFromCamera(point, camera);
  return raycaster;
}

export interface Thing {
  id: string;
  color: string;
  x: number;
  z: number;
}

const geometry = new THREE.IcosahedronGeometry(0.5);
const materials: Record<string, THREE.Material> = {};

/** Replaces everything that lies on the ground. */
export function showThings(list: Thing[]): void {
  things.clear();
  for (const { id, color, x, z } of list) {
    materials[color] ??= new THREE.MeshLambertMaterial({ color });
    const mesh = new THREE.Mesh(geometry, materials[color]);
    mesh.name = id;
    mesh.position.set(x, 0.4, z);
    things.add(mesh);
  }
  draw();
}

export function onThingClicked(handler: (id: string) => void): void {
  canvas.addEventListener('click', ({ clientX, clientY }) => {
    const [hit] = rayThrough(clientX, clientY).intersectObjects(things.children);
    if (hit) handler(hit.object.name);
  });
}

/** The spot of ground under a point of the screen. With no point, or off the ground, it is a random spot. */
export function groundAt(clientX?: number, clientY?: number): { x: number; z: number } {
  const hits =
    clientX === undefined || clientY === undefined
      ? []
      : rayThrough(clientX, clientY).intersectObject(ground);
  const { x, z } = hits[0]?.point ?? new THREE.Vector3().randomDirection().multiplyScalar(GROUND_RADIUS / 2);
  return { x, z };
}
