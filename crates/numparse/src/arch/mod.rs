//! Code for one kind of processor, behind safe functions. All of the crate's `unsafe` is here.
//!
//! Each architecture offers the same three things: the `VectorUnit`s that can run the column
//! kernels, and `combine_two` and `non_digits` for single numbers, as `portable` defines them.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

cfg_select! {
    all(target_arch = "x86_64", target_feature = "sse2") => {
        pub(crate) use x86_64::{VectorUnit, combine_two, non_digits};
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        pub(crate) use neon::{VectorUnit, combine_two, non_digits};
    }
    _ => {
        pub(crate) use portable::{VectorUnit, combine_two, non_digits};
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
            assert_eq!(super::non_digits(&block), portable::non_digits(&block));
            assert_eq!(super::non_digits(&block), u32::from(!byte.is_ascii_digit()) << place);
            let words = block.as_chunks().0;
            let (first, second) = (values(&words[0]), values(&words[1]));
            assert_eq!(super::combine_two(first, second), portable::combine_two(first, second));
        }
    }
}
