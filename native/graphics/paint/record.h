// The record of one call, which lib/graphics/paint/record.ts writes. It is a list of 32-bit words:
//
//   a Header
//   the corner of the box in the target Surface, as x | y << 16
//   the shader: a colour as 0xRRGGBBAA, or what gradient.cc or image.cc reads
//   the shape, which prepare.cc reads
//
// Positions are in the target Surface's coordinates.
#pragma once

#include <bit>
#include <span>

#include "graphics/paint/geometry.h"
#include "graphics/records.h"

namespace tsgame::painting {

// Thrown by a RecordReader, and caught by `prepare`.
struct InvalidRecord : std::exception {};

inline void require(bool is_valid) {
  if (!is_valid) throw InvalidRecord{};
}

struct Header {
  uint32_t bits;

  PaintShape shape() const { return field(PaintHeader{1}, PaintShape::image); }
  PaintShader shader() const { return field(PaintHeader::shader_unit, PaintShader::radial_gradient); }
  PaintBlend blend_mode() const { return field(PaintHeader::blend_unit, PaintBlend::multiply_rgba); }
  Cap cap() const { return field(PaintHeader::cap_unit, Cap::square); }
  Join join() const { return field(PaintHeader::join_unit, Join::bevel); }
  bool has(PaintHeader flag) const { return bits & uint32_t(flag); }

 private:
  template <class Enum>
  Enum field(PaintHeader unit, Enum last) const {
    const auto value = Enum(bits / uint32_t(unit) % 16);
    require(value <= last);
    return value;
  }
};

class RecordReader {
 public:
  // Larger numbers are reduced to this, at which a double is still accurate to a small fraction of a pixel.
  static constexpr double FARTHEST = 0x1p40;

  explicit RecordReader(std::span<const int32_t> words) : words_{words} {}

  size_t remaining() const { return words_.size() - next_; }

  uint32_t word() {
    require(remaining() > 0);
    return words_[next_++];
  }

  // As 0xAARRGGBB.
  uint32_t color() { return std::rotr(word(), 8); }

  Pixel pixel() {
    const uint32_t both = word();
    const Pixel pixel{int(both & 0xFFFF), int(both >> 16)};
    require(pixel.x <= MAX_SIDE && pixel.y <= MAX_SIDE);
    return pixel;
  }

  double number() { return std::clamp(unlimited_number(), -FARTHEST, FARTHEST); }

  double non_negative() {
    const double value = number();
    require(value >= 0);
    return value;
  }

  // A point that is too far away moves closer in the same direction. A small coordinate stays as it is, so that a very
  // long horizontal or vertical line does not move.
  Vec point() {
    const Vec point{unlimited_number(), unlimited_number()};
    const double distance = std::max(std::abs(point.x), std::abs(point.y));
    if (distance <= FARTHEST) return point;
    const auto closer = [=](double value) { return std::abs(value) > 0x1p20 ? value / distance * FARTHEST : value; };
    return {closer(point.x), closer(point.y)};
  }

 private:
  double unlimited_number() {
    const auto first = int32_t(word());
    if (first != DOUBLE_FOLLOWS) return first * 0x1p-16;
    const uint64_t low = word(), high = word();
    const auto value = std::bit_cast<double>(high << 32 | low);
    require(!std::isnan(value));
    return std::clamp(value, -0x1p1023, 0x1p1023);
  }

  std::span<const int32_t> words_;
  size_t next_ = 0;
};

}  // namespace tsgame::painting
