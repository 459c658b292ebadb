import fc from 'fast-check';
import { PriorityLine } from './priority-line.js';
import { createWaiter } from './throttle.js';

test('agrees with a stably sorted array through any pushes and removals', () => {
  const step = fc.oneof(
    { arbitrary: fc.record({ priority: fc.integer({ min: -15, max: 15 }) }), weight: 2 },
    { arbitrary: fc.record({ pick: fc.nat() }), weight: 1 },
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
      const line = new PriorityLine();
      const model = [];
      const remove = (index) => line.remove(model.splice(index, 1)[0]);

      for (const { priority, pick } of steps) {
        if (priority !== undefined) {
          model.push({ ...createWaiter(String, 1), priority });
          line.push(model.at(-1));
          model.sort((a, b) => b.priority - a.priority);
        } else if (model.length > 0) remove(pick % model.length);
        expect(line.first).toBe(model[0]);
      }
      while (model.length > 0) {
        remove(0);
        expect(line.first).toBe(model[0]);
      }
    }),
  );
});
