#include "graphics/image/basic/lzw.h"

#include <algorithm>
#include <array>
#include <optional>

#include "base/errors.h"

namespace tsgame {
namespace {

constexpr int MAX_CODE_BITS = 12;

// Reads codes, lowest bit first, from blocks that each start with their length.
class CodeReader {
 public:
  explicit CodeReader(std::span<const uint8_t> blocks) : blocks_{blocks} {}

  std::optional<uint32_t> next(int code_bits) {
    for (; bit_count_ < code_bits; bit_count_ += 8, --block_left_) {
      if (block_left_ == 0 && at_ < blocks_.size()) block_left_ = blocks_[at_++];
      if (block_left_ == 0 || at_ == blocks_.size()) return std::nullopt;
      bits_ |= uint32_t{blocks_[at_++]} << bit_count_;
    }
    const uint32_t code = bits_ & ((1U << code_bits) - 1);
    bits_ >>= code_bits;
    bit_count_ -= code_bits;
    return code;
  }

 private:
  std::span<const uint8_t> blocks_;
  size_t at_ = 0;
  uint32_t bits_ = 0;
  int bit_count_ = 0, block_left_ = 0;
};

// Each code stands for an earlier range of the output.
struct Range {
  uint32_t start, length;
};

}  // namespace

size_t decompress_lzw(std::span<const uint8_t> data, std::span<uint8_t> out) {
  if (data.size() < 2 || data[1] == 0) return 0;
  const int literal_bits = data[0];
  if (literal_bits < 1 || literal_bits > 8) throw Error{"a frame has a bad code size"};
  const uint32_t clear = 1U << literal_bits, end = clear + 1;
  CodeReader reader{data.subspan(1)};
  std::array<Range, 1 << MAX_CODE_BITS> ranges;
  uint32_t next = end + 1, written = 0, previous_length = 0;
  for (int code_bits = literal_bits + 1; written < out.size();) {
    const uint32_t code = reader.next(code_bits).value_or(end);
    if (code == clear) {
      next = end + 1;
      code_bits = literal_bits + 1;
      previous_length = 0;
      continue;
    }
    // The new code is the previous output and the first byte of the output that follows it.
    if (previous_length > 0 && next < ranges.size()) {
      ranges[next++] = {written - previous_length, previous_length + 1};
      if (next >= 1U << code_bits && code_bits < MAX_CODE_BITS) ++code_bits;
    }
    if (code == end || code >= next) break;
    previous_length = code < clear ? 1 : std::min<size_t>(ranges[code].length, out.size() - written);
    if (code < clear) out[written] = code;
    // The range may overlap its copy, so this goes a byte at a time.
    for (uint32_t i = 0; code > clear && i < previous_length; ++i) out[written + i] = out[ranges[code].start + i];
    written += previous_length;
  }
  return written;
}

}  // namespace tsgame
