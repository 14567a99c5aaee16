//! Each operation of each vector unit that this processor has, against the model's.

use core::array::from_fn;
use std::vec::Vec;

use oracle::{Dice, seeded};

use super::{Model, VectorUnit};
use crate::arch::{AsciiSet, Cpu, Job, Marks, Packed, Shuffles, Table, Window};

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

        let table = Table(from_fn(|_| self.byte()));
        let nths = from_fn(|_| self.0.below(8) as u8 | self.0.pick(&[0, 0, 0x80, 0xF8]));
        assert_eq!(
            cpu.table_bits(&table, &window, &nths),
            Model.table_bits(&table, &window, &nths)
        );

        let lows: [u32; 64] = from_fn(|_| self.0.bits() as u32);
        let highs = from_fn(|at| lows[at].wrapping_add(window[at].into()));
        assert_eq!(cpu.differences(&highs, &lows), Model.differences(&highs, &lows));
    }

    fn packing(&mut self, cpu: impl Cpu) {
        fn packed(cpu: impl Cpu, window: &Window, marks: Marks, base: u32) -> Vec<(u8, u32, u32)> {
            let (mut firsts, mut starts, mut ends) = ([0; _], [0; _], [0; _]);
            cpu.pack(
                window,
                marks,
                base,
                Packed { firsts: &mut firsts, starts: &mut starts, ends: &mut ends },
            );
            (0..marks.starts.count_ones() as usize)
                .map(|at| (firsts[at], starts[at], ends[at]))
                .collect()
        }
        // From every bit set to hardly any.
        let starts = (0..self.0.below(7)).fold(u64::MAX, |bits, _| bits & self.0.bits() as u64);
        let marks = Marks { starts, ends: starts.rotate_left(self.0.below(64) as u32) };
        let (window, base) = (self.window(), self.0.bits() as u32);
        assert_eq!(packed(cpu, &window, marks, base), packed(Model, &window, marks, base));
    }
}

impl Job for Compare<'_, '_> {
    fn run(mut self, cpu: impl Cpu) {
        self.masks(cpu);
        self.packing(cpu);
    }

    fn run_with_shuffles(mut self, cpu: impl Shuffles) {
        self.masks(cpu);
        self.packing(cpu);
        let windows @ [a, b, c] = from_fn(|_| self.window());
        let [x, y, z] = windows.map(|window| cpu.load(&window));
        let (byte, table) = (self.byte(), Table(from_fn(|_| self.byte())));
        let mask = self.0.bits() as u64;

        assert_eq!(cpu.store(cpu.splat(byte)), Model.splat(byte));
        assert_eq!(cpu.store(cpu.add(x, y)), Model.add(a, b));
        assert_eq!(cpu.store(cpu.subtract(x, y)), Model.subtract(a, b));
        assert_eq!(cpu.store(cpu.differ(x, y, z)), Model.differ(a, b, c));
        assert_eq!(cpu.store(cpu.select(mask, x, y)), Model.select(mask, a, b));
        assert_eq!(cpu.places_of(x, byte), Model.places_of(a, byte));
        assert_eq!(cpu.places_from(x, byte), Model.places_from(a, byte));
        assert_eq!(cpu.store(cpu.pick(x, y)), Model.pick(a, b));
        assert_eq!(cpu.store(cpu.translate(x, &table)), Model.translate(a, &table));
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
