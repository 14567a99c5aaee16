// The loops of `fast_float.rs`. They are in C++ so that `from_chars` is inlined, as its users have it.

#include <cstddef>
#include <cstdint>
#include <cstring>

#include <fast_float/fast_float.h>

static_assert(FASTFLOAT_VERSION_MAJOR >= 8, "older releases are slower");

struct Line {
  const char *start;
  const char *end;
};

// Parses each line, and folds the bits as `digest.rs` does.
extern "C" uint64_t fast_float_digest(const Line *lines, size_t count) {
  uint64_t digest = 0;
  for (const Line *line = lines; line != lines + count; ++line) {
    double value;
    auto result = fast_float::from_chars(line->start, line->end, value);
    uint64_t bits = UINT64_MAX - 1;
    if (result.ec != std::errc::invalid_argument && result.ptr == line->end) {
      std::memcpy(&bits, &value, sizeof bits);
    }
    digest = (digest << 1 | digest >> 63) + bits;
  }
  return digest;
}

// Walks a text of one number a line, and returns how many values it wrote.
extern "C" size_t fast_float_walk(Line text, double *values, size_t capacity) {
  size_t count = 0;
  for (const char *next = text.start; next < text.end && count < capacity; ++count) {
    auto result = fast_float::from_chars(next, text.end, values[count]);
    if (result.ec == std::errc::invalid_argument) {
      break;
    }
    next = result.ptr + 1;
  }
  return count;
}
