//! Each operation of each vector unit that this processor has, against the model's.

use core::array::from_fn;

use oracle::{Dice, seeded};

use super::{Model, VectorUnit};
use crate::arch::{AsciiSet, Cpu, Job, Shuffles, Table, Window};

struct Compare<'a, 'b>(&'a mut Dice<'b>);

impl Compare<'_, '_> {
    /// Many are at an edge of the signed or the unsigned range, and so are equal.
    fn byte(&mut self) -> u8 {
        let any = self.0.below(256) as u8;
        self.0.pick(&[any, any, any, 0, 0x7F, 0x80, 0xFF])
    }

    fn window(&mut self) -> Window {
        from_fn(|_| self.byte())
    }

    fn masks(&mut self, cpu: impl Cpu) {
        let (window, byte, bits) = (self.window(), self.byte(), self.0.bits() as u64);
        let set = AsciiSet(self.0.bits().to_le_bytes());
        assert_eq!(cpu.members(&window, set), Model.members(&window, set));
        assert_eq!(cpu.matches(&window, byte), Model.matches(&window, byte));
        assert_eq!(cpu.running_parity(bits), Model.running_parity(bits));
    }
}

impl Job for Compare<'_, '_> {
    fn run(mut self, cpu: impl Cpu) {
        self.masks(cpu);
    }

    fn run_with_shuffles(mut self, cpu: impl Shuffles) {
        self.masks(cpu);
        let windows @ [a, b, c] = from_fn(|_| self.window());
        let [x, y, z] = windows.map(|window| cpu.load(&window));
        let (byte, table) = (self.byte(), Table(from_fn(|_| self.byte())));
        let (mask, base, group) = (self.0.bits() as u64, self.0.bits() as u32, self.0.below(8));

        assert_eq!(cpu.store(cpu.splat(byte)), Model.splat(byte));
        assert_eq!(cpu.store(cpu.add(x, y)), Model.add(a, b));
        assert_eq!(cpu.store(cpu.subtract(x, y)), Model.subtract(a, b));
        assert_eq!(cpu.store(cpu.differ(x, y, z)), Model.differ(a, b, c));
        assert_eq!(cpu.store(cpu.select(mask, x, y)), Model.select(mask, a, b));
        assert_eq!(cpu.places_of(x, byte), Model.places_of(a, byte));
        assert_eq!(cpu.places_from(x, byte), Model.places_from(a, byte));
        assert_eq!(cpu.store(cpu.pick(x, y)), Model.pick(a, b));
        assert_eq!(cpu.store(cpu.translate(x, &table)), Model.translate(a, &table));
        assert_eq!(cpu.pairs(x, y, group, base), Model.pairs(a, b, group, base));
        let count = mask.count_ones() as usize;
        assert_eq!(cpu.store(cpu.places(mask))[..count], Model.places(mask)[..count]);
    }
}

#[test]
fn each_unit_does_what_the_model_does() {
    for unit in VectorUnit::available().filter(|unit| !matches!(unit, VectorUnit::Model)) {
        seeded(3_000, |dice| unit.run(Compare(dice)));
    }
}
