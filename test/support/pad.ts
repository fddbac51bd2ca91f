// A browser cannot be given a real pad, so this stands in for navigator.getGamepads().
import { nextFrame } from '@open-wc/testing';

const BUTTONS = 'A B X Y LB RB LT RT back start L3 R3 up down left right'.split(' ');

let pads = [];

afterEach(() => {
  delete (navigator as any).getGamepads;
  pads = [];
});

/** Plugs in a pad, and returns it so that a test can move its axes. */
export function plugIn(index: number, fields = {}) {
  const buttons = BUTTONS.map(() => ({ pressed: false }));
  const gamepad = { index, connected: true, mapping: 'standard', axes: [0, 0], buttons, ...fields };
  pads[index] = gamepad;
  navigator.getGamepads = () => pads;
  window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad }));
  return gamepad;
}

export function unplug(index: number) {
  const gamepad = Object.assign(pads[index], { connected: false });
  pads[index] = null;
  window.dispatchEvent(Object.assign(new Event('gamepaddisconnected'), { gamepad }));
}

/** Plugs in pad 0, and returns a function that presses buttons in turn, such as `'A right A'`. */
export function pad() {
  const gamepad = plugIn(0);
  return async (sequence: string) => {
    for (const name of sequence.split(' ')) {
      for (const pressed of [true, false, false]) {
        gamepad.buttons[BUTTONS.indexOf(name)].pressed = pressed;
        await nextFrame();
      }
    }
  };
}
