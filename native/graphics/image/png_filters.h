// PNG's filters, which store each byte of a row as its difference from a guess.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tsgame {

// The guess: nothing, the byte `step` to the left, the one above, their mean, or whichever of those two and the corner
// between them lies nearest to left + above − corner.
enum class Filter : uint8_t { none, sub, up, average, paeth };

// `above` is the plain row before. The rows must not overlap, unless `unfilter_row` reads this far ahead of its
// writing.
constexpr size_t UNFILTER_LEAD = 4;
void filter_row(Filter filter, uint8_t* filtered, const uint8_t* plain, const uint8_t* above, size_t length,
                size_t step);
void unfilter_row(Filter filter, uint8_t* plain, const uint8_t* filtered, const uint8_t* above, size_t length,
                  size_t step);

}  // namespace tsgame
