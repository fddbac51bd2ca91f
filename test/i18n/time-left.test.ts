import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countdownLastsFor, countdownText, timeLeftText } from '../../src/i18n/time-left.js';

const timer = (left: number, speed = 1) => ({ ms: left, left, speed, end: 0 });
const [MINUTE, HOUR] = [60_000, 3_600_000];

test('a time is shown and spoken in the unit that suits it', () => {
  const cases: [number, string, string][] = [
    [1, '1', '1 second left'],
    [1001, '2', '2 seconds left'],
    [90_000, '90', '90 seconds left'],
    [90_001, '2m', '2 minutes left'],
    [HOUR, '60m', '60 minutes left'],
    [3 * HOUR + MINUTE, '3h', '3 hours left'],
    [72 * HOUR, '3d', '3 days left'],
  ];
  for (const [left, ...texts] of cases)
    assert.deepEqual([countdownText(timer(left)), timeLeftText(timer(left))], texts);
  assert.equal(countdownText(timer(0)), '');
  assert.equal(countdownText(timer(10_000, 2)), '5');
  assert.equal(timeLeftText(timer(10_000, 0)), 'Paused, 10 seconds left');
});

test('a countdown that sleeps for as long as it may misses no change', () => {
  for (let left = 40 * HOUR + 123; left > 0; left -= countdownLastsFor(timer(left))) {
    const lastMoment = left - countdownLastsFor(timer(left)) + 1;
    assert.equal(countdownText(timer(lastMoment)), countdownText(timer(left)), `from ${left} ms`);
  }
});
