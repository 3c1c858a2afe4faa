// PNG's filters, which store each byte of a row as its difference from a predicted value.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tsgame {

// The prediction is 0, the byte `step` to the left, the byte above, the mean of those two, or (Paeth) whichever of
// left, above and corner is nearest to left + above − corner.
enum class Filter : uint8_t { none, sub, up, average, paeth };

// `above` is the previous row, unfiltered. The rows must not overlap, except that `unfilter_row` allows `filtered` to
// start at least this many bytes after `raw`.
constexpr size_t UNFILTER_READ_AHEAD = 4;
void filter_row(Filter filter, uint8_t* filtered, const uint8_t* raw, const uint8_t* above, size_t length, size_t step);
void unfilter_row(Filter filter, uint8_t* raw, const uint8_t* filtered, const uint8_t* above, size_t length,
                  size_t step);

}  // namespace tsgame
