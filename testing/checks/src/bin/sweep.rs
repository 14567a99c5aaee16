//! Converts every f16 and bf16 and every midpoint between two, and every f32. Run it through
//! `cargo xtask sweep`.

use std::sync::atomic::{AtomicU32, Ordering};

use checks::float::Float;
use indicatif::{ProgressBar, ProgressStyle};
use numparse::column::{Delimited, Kernel};
use numparse::{Bf16, F16, parse};
use oracle::float::exact_decimal;

/// Returns how many texts it converted.
type Sweep = fn(&ProgressBar) -> u64;

fn main() {
    let only = std::env::args().nth(1);
    let sweeps: [(&str, Sweep); 3] =
        [("f16", halves::<F16>), ("bf16", halves::<Bf16>), ("f32", singles)];
    for (name, sweep) in
        sweeps.into_iter().filter(|(name, _)| only.as_ref().is_none_or(|only| only == name))
    {
        let style = ProgressStyle::with_template("{prefix:5}{wide_bar} {percent:>3}%, {eta} left")
            .expect("it is valid");
        let bar = ProgressBar::no_length().with_style(style).with_prefix(name);
        let count = sweep(&bar);
        bar.finish_and_clear();
        println!("{name}: {count} texts, all right, in {} s", bar.elapsed().as_secs());
    }
}

/// Each finite value, the midpoint above it, and a hair to either side of that, with both signs.
fn halves<F: Float>(bar: &ProgressBar) -> u64 {
    let mut count = 0;
    bar.set_length(F::WIDTH.infinity() as u64);
    for bits in bar.wrap_iter(0..F::WIDTH.infinity()) {
        let (integer, exponent) = F::WIDTH.decode(bits);
        let (value, value_power) = exact_decimal(integer, exponent);
        let (midpoint, power) = exact_decimal(2 * integer + 1, exponent - 1);
        let mut cases = vec![
            (format!("{value}e{value_power}"), bits),
            (format!("{midpoint}e{power}"), bits + bits % 2),
        ];
        for places in [1, 9, 30] {
            let finer = &midpoint * 10_u128.pow(places);
            let power = power - i64::from(places);
            cases.push((format!("{}e{power}", &finer - 1_u8), bits));
            cases.push((format!("{}e{power}", &finer + 1_u8), bits + 1));
        }
        for (text, expected) in cases {
            assert_eq!(parse(&text).map(F::bits), Ok(expected), "{text}");
            assert_eq!(
                parse(&format!("-{text}")).map(F::bits),
                Ok(expected | F::WIDTH.sign()),
                "-{text}"
            );
            count += 2;
        }
    }
    count
}

/// The shortest text of each f32 that is not NaN, alone and on each vector kernel.
fn singles(bar: &ProgressBar) -> u64 {
    const BLOCKS: u32 = 1 << 20;
    let next = AtomicU32::new(0);
    let work = || {
        let (mut text, mut column, mut printer) = (String::new(), Vec::new(), ryu::Buffer::new());
        let mut count = 0;
        while let block @ ..BLOCKS = next.fetch_add(1, Ordering::Relaxed) {
            let all = || {
                (0..1 << 12)
                    .map(|low| block << 12 | low)
                    .filter(|&bits| !f32::from_bits(bits).is_nan())
            };
            text.clear();
            for bits in all() {
                let number = printer.format(f32::from_bits(bits));
                assert_eq!(parse(number).map(f32::to_bits), Ok(bits), "{number}");
                text.extend([number, "\n"]);
                count += 1;
            }
            // The portable kernel is the path that was just taken.
            for kernel in Kernel::available().filter(|&kernel| kernel != Kernel::PORTABLE) {
                column.clear();
                Delimited::new(b'\n')
                    .with_kernel(kernel)
                    .parse::<f32>(&text, &mut column)
                    .expect("all are numbers");
                assert!(
                    column.iter().map(|value| value.to_bits()).eq(all()),
                    "{kernel} in block {block:#X}"
                );
            }
            bar.inc(1);
        }
        count
    };
    bar.set_length(BLOCKS.into());
    std::thread::scope(|scope| {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|worker| worker.join().expect("a conversion was wrong")).sum()
    })
}
