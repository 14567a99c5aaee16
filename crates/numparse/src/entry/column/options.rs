//! The options that every column type has. They are written once, so that their names stay the same.

/// Defines the methods, for a type that has a field `options`.
macro_rules! shared_options {
    () => {
        /// Chooses the SIMD code, to compare speeds. By default it is the fastest that the processor has.
        #[inline]
        pub const fn with_kernel(mut self, kernel: $crate::column::Kernel) -> Self {
            self.options.kernel = kernel;
            self
        }

        /// Sets the words that mean what an empty field does. Case matters, and a word may be a
        /// number, such as `-999`. The [module](crate::column#options) has an example. Where fields
        /// are trimmed, the words are too.
        ///
        /// # Errors
        ///
        /// Fails if the words, with one more byte for each, take over 256 bytes.
        pub fn with_missing(
            mut self,
            words: impl IntoIterator<Item: AsRef<str>>,
        ) -> Result<Self, $crate::FormatError> {
            self.options.set_missing(words).map(|()| self)
        }

        /// Whether a field that is not a number is missing, where the output can say so: as `None`,
        /// or as a null. By default it is an error.
        #[inline]
        pub const fn invalid_as_missing(mut self, invalid_as_missing: bool) -> Self {
            self.options.invalid_as_missing = invalid_as_missing;
            self
        }

        /// Whether spaces and tabs around a field are passed over, as they are by default. If not,
        /// `" 1"` is not a number, and `" "` is not empty.
        #[inline]
        pub const fn trim_blanks(mut self, trim: bool) -> Self {
            self.options.trims_blanks = trim;
            self
        }
    };
}

pub(super) use shared_options;
