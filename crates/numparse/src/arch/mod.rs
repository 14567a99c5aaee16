//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! Each architecture offers the `VectorUnit`s that can run the column kernels, and a few functions
//! for single numbers, as `portable` defines them.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
mod rows;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

pub(crate) use rows::{REACH, Rows};

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => {
        pub(crate) use x86_64::VectorUnit;
        pub(crate) use x86_64::sse2::{combine_two, matches, non_digits, padded_digits};
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        pub(crate) use neon::VectorUnit;
        pub(crate) use portable::{combine_two, matches, non_digits, padded_digits};
    }
    _ => {
        pub(crate) use portable::{VectorUnit, combine_two, matches, non_digits, padded_digits};
    }
}

#[cfg(test)]
mod tests {
    use super::portable;
    use crate::scan::word::values;

    #[test]
    fn every_byte_in_every_place_is_read_as_the_portable_code_reads_it() {
        for (place, byte) in (0..32).flat_map(|place| (0..=u8::MAX).map(move |byte| (place, byte)))
        {
            let mut block = *b"98765432109999999900000012345678";
            block[place] = byte;
            let expected = u32::from(!byte.is_ascii_digit()) << place;
            assert_eq!([super::non_digits(&block), portable::non_digits(&block)], [expected; 2]);
            let expected = u32::from(byte == b',') << place;
            assert_eq!(
                [super::matches(&block, b','), portable::matches(&block, b',')],
                [expected; 2]
            );
            let words = block.as_chunks().0;
            let (first, second) = (values(&words[0]), values(&words[1]));
            assert_eq!(super::combine_two(first, second), portable::combine_two(first, second));
        }
    }

    #[test]
    fn digits_are_padded_around_a_point_in_every_place() {
        for (whole, count) in
            (0..16_usize).flat_map(|count| (0..=count).map(move |whole| (whole, count)))
        {
            let mut text = [b'7'; 17];
            text[whole] = b'.';
            let sevens = 7_777_777_777_777_777 / 10_u64.pow(16 - count as u32)
                * 10_u64.pow(16 - count as u32);
            let found = [super::padded_digits, portable::padded_digits]
                .map(|read| read(&text, whole, count));
            assert_eq!(found, [(sevens / 100_000_000, sevens % 100_000_000); 2]);
        }
    }
}
