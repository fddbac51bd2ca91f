// A browser cannot be given a real pad, so this stands in for navigator.getGamepads().
import { nextFrame } from '@open-wc/testing';

const BUTTONS = 'A B X Y LB RB LT RT back start L3 R3 up down left right'.split(' ');

afterEach(() => delete (navigator as any).getGamepads);

/** Plugs in pad 0, and returns a function that presses buttons in turn, such as `'A right A'`. */
export function pad() {
  const gamepad = {
    index: 0,
    connected: true,
    axes: [0, 0],
    buttons: BUTTONS.map(() => ({ pressed: false })),
  };
  navigator.getGamepads = () => [gamepad as any];
  window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad }));
  return async (sequence: string) => {
    for (const name of sequence.split(' ')) {
      for (const pressed of [true, false, false]) {
        gamepad.buttons[BUTTONS.indexOf(name)].pressed = pressed;
        await nextFrame();
      }
    }
  };
}
