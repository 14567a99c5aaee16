//! Each operation of each vector unit that this processor has, against the model's.

use core::array::from_fn;
use std::vec;
use std::vec::Vec;

use fastrand::Rng;

use super::{LANES, VectorUnit};
use crate::arch::lanes::{Cpu, Job, Lanes};

/// Does every operation on the operands that a seed gives, in this many lanes.
#[derive(Clone, Copy)]
struct Operations {
    seed: u64,
    lanes: usize,
}

struct CountLanes;

impl Job for CountLanes {
    type Output = usize;

    fn run<C: Cpu>(self, _: C) -> usize {
        C::LANES
    }
}

/// Most bytes are at an edge of the signed or the unsigned range, so that many are equal.
fn byte(rng: &mut Rng) -> u8 {
    [0, 1, 0x7F, 0x80, 0xFF, rng.u8(..)][rng.usize(..6)]
}

fn word(rng: &mut Rng) -> u64 {
    u64::from_le_bytes(from_fn(|_| byte(rng))) >> [0, 0, 32, 56][rng.usize(..4)]
}

impl Job for Operations {
    type Output = Vec<(&'static str, Vec<u64>)>;

    fn run<C: Cpu>(self, cpu: C) -> Self::Output {
        let rng = &mut Rng::with_seed(self.seed);
        let (bits, table): (u32, [u64; 16]) = (rng.u32(..64), from_fn(|_| rng.u64(..)));
        let rows: [[u8; 16]; 200] = from_fn(|_| rng.u128(..).to_le_bytes());
        let narrow: [u32; LANES] = from_fn(|_| word(rng) as u32);
        let mut draw = |lane: fn(&mut Rng) -> u64| cpu.load(&from_fn::<_, LANES, _>(|_| lane(rng)));
        let [a, b, c] = from_fn(|_| draw(word));
        let [x, y] = from_fn(|_| draw(|rng| (rng.f64() * 1e20 - 3e19).to_bits()));
        // Their product is exact, so it does not matter whether it is rounded first.
        let [m, n] = from_fn(|_| draw(|rng| f64::from(rng.u32(..1 << 26)).to_bits()));
        let digits = draw(|rng| u64::from_le_bytes(from_fn(|_| rng.u8(..10))));
        let [gathered, gathered_next] = cpu.gather(|lane| &rows[3 * lane]);
        let [row, row_next] = cpu.look_up_rows(&rows, a);

        #[rustfmt::skip]
        let vectors = [
            ("splat", cpu.splat(table[0])), ("widen", cpu.widen(&narrow)),
            ("gather", gathered), ("gather", gathered_next),
            ("look_up", cpu.look_up(&table, a)), ("look_up_rows", row), ("look_up_rows", row_next),
            ("and", a.and(b)), ("or", a.or(b)), ("xor", a.xor(b)), ("and_not", a.and_not(b)),
            ("add", a.add(b)), ("sub", a.sub(b)), ("mul_low", a.mul_low(b)),
            ("shl", a.shl(bits)), ("shr", a.shr(bits)),
            ("shl_each", a.shl_each(draw(|rng| rng.u64(..256) >> rng.u32(..3)))),
            ("eq", a.eq(b)), ("gt", a.gt(b)), ("min", a.min(b)),
            ("eq_bytes", a.eq_bytes(b)), ("gt_bytes", a.gt_bytes(b)), ("spread", a.spread()),
            ("saturating_sub_bytes", a.saturating_sub_bytes(b)), ("sum_bytes", a.sum_bytes()),
            ("select", a.gt_bytes(b).select(b, c)), ("negate_where", c.negate_where(a.gt(b))),
            ("combine_digits", digits.combine_digits()), ("to_float", a.shr(33).to_float()),
            ("float_add", x.float_add(y)), ("float_sub", x.float_sub(y)),
            ("float_mul", x.float_mul(y)), ("float_div", x.float_div(y)),
            ("mul_add", m.mul_add(n, x)), ("mul_sub", x.mul_sub(y, x.float_mul(y))),
        ];
        let stored = |(name, vector): (_, C::Lanes)| {
            let mut lanes = [0; LANES];
            vector.store(&mut lanes);
            (name, lanes[..self.lanes].to_vec())
        };
        let widened = |values: &[u32]| values.iter().map(|&value| value.into()).collect();

        let (mut halves, mut positions) = ([0; LANES], [0; 64]);
        a.store_halves(&mut halves);
        let block = from_fn(|_| byte(rng));
        let found = cpu.bytes_where(&block, |bytes| bytes.gt_bytes(cpu.splat(0)));
        let set = word(rng);
        cpu.positions(set, 1_000, &mut positions);
        let others = [
            ("bits", vec![u64::from(a.gt(b).bits()) % (1 << self.lanes)]),
            ("store_halves", widened(&halves[..self.lanes])),
            ("bytes_where", vec![found]),
            ("positions", widened(&positions[..set.count_ones() as usize])),
        ];
        vectors.map(stored).into_iter().chain(others).collect()
    }
}

#[test]
fn each_unit_does_what_the_model_does() {
    for unit in VectorUnit::available().filter(|&unit| unit != VectorUnit::Model) {
        for seed in 0..3_000 {
            let job = Operations { seed, lanes: unit.run(CountLanes) };
            for (found, expected) in unit.run(job).into_iter().zip(VectorUnit::Model.run(job)) {
                assert_eq!(found, expected, "on {}, with the seed {seed}", unit.name());
            }
        }
    }
}
