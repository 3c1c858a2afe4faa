// Blurs by sliding windows, whose cost for each pixel does not depend on the radius.
//
// A blur is two passes down columns, and each writes its result transposed, so the second runs along the rows of the
// first. A pass takes a strip of columns at a time, whose channels are the lanes that the compiler vectorises.
//
// A box keeps one running sum. Within its window a Gaussian equals, to one part in 20,000, a constant plus four
// cosines; the sum weighted by a cosine is the real part of a complex sum that one rotation moves on by a pixel.
#include <array>
#include <cmath>
#include <complex>
#include <memory>
#include <numbers>

#include "graphics/surface/pixels/pool.h"
#include "graphics/transform/filter/filter.h"

namespace tsgame {
namespace {

constexpr int STRIP_PIXELS = 16;
constexpr int LANES = 4 * STRIP_PIXELS;

template <class T>
using Lanes = std::array<T, LANES>;

// Four channels to a pixel.
template <class T>
struct Plane {
  T* data;
  int width, height;
  ptrdiff_t stride;

  T* at(int x, int y) const { return data + y * stride + 4 * x; }
};

class BoxWindow {
 public:
  using Sample = int32_t;
  using Midway = uint8_t;

  explicit BoxWindow(int radius) : reach{radius}, share_{1.0 / (2 * radius + 1)} {}

  void slide(const Lanes<Sample>& entering, const Lanes<Sample>& leaving) {
    for (int i = 0; i < LANES; ++i) sums_[i] += entering[i] - leaving[i];
  }

  template <class T>
  void read(Lanes<T>& out) const {
    // The half keeps an exact quotient from falling just short.
    for (int i = 0; i < LANES; ++i) out[i] = int((sums_[i] + 0.5) * share_);
  }

  int reach;

 private:
  double share_;
  Lanes<int32_t> sums_{};
};

class GaussianWindow {
 public:
  using Sample = double;
  // With eight bits of fraction, so that only the last pass truncates.
  using Midway = uint16_t;

  explicit GaussianWindow(int sigma) : reach{2 * sigma} {
    // The cosines repeat at this many sigmas, far enough for the next bell to stay out of the window.
    constexpr double PERIOD = 6.5;
    double total = 2 * reach + 1;
    for (int k = 0; k < WAVES; ++k) {
      const double frequency = 2 * std::numbers::pi * (k + 1) / PERIOD, step = frequency / sigma;
      const double weight = 2 * std::exp(-frequency * frequency / 2);
      waves_[k] = {std::polar(1.0, -step), std::polar(weight, step * reach), std::polar(weight, -step * (reach + 1))};
      total += weight * std::sin(step * (reach + 0.5)) / std::sin(step / 2);
    }
    share_ = 1 / total;
  }

  void slide(const Lanes<Sample>& entering, const Lanes<Sample>& leaving) {
    for (int i = 0; i < LANES; ++i) totals_[i] = sums_[i] += entering[i] - leaving[i];
    for (int k = 0; k < WAVES; ++k) {
      const auto [turn, front, back] = waves_[k];
      for (int i = 0; i < LANES; ++i) {
        const double re = real_[k][i], im = imaginary_[k][i], in = entering[i], out = leaving[i];
        real_[k][i] = re * turn.real() - im * turn.imag() + in * front.real() - out * back.real();
        imaginary_[k][i] = re * turn.imag() + im * turn.real() + in * front.imag() - out * back.imag();
        totals_[i] += real_[k][i];
      }
    }
  }

  template <class T>
  void read(Lanes<T>& out) const {
    constexpr bool is_last = sizeof(T) == 1;
    const double scale = is_last ? share_ / 256 : share_ * 256;
    // The last nudge keeps a flat colour flat.
    for (int i = 0; i < LANES; ++i) out[i] = int(totals_[i] * scale + (is_last ? 0.01 : 0.5));
  }

  int reach;

 private:
  static constexpr int WAVES = 4;

  // The rotation for one pixel, and the weighted phases of the pixels that enter and leave.
  struct Wave {
    std::complex<double> turn, front, back;
  };

  std::array<Wave, WAVES> waves_;
  double share_;
  Lanes<double> sums_{}, totals_{};
  std::array<Lanes<double>, WAVES> real_{}, imaginary_{};
};

template <class Window, class In, class Out>
void blur_strip(Window window, Plane<In> in, Plane<Out> out, int left, bool repeats) {
  const int count = std::min(STRIP_PIXELS, in.width - left), reach = window.reach;
  const auto load = [&](int y, Lanes<typename Window::Sample>& lanes) {
    const int nearest = std::clamp(y, 0, in.height - 1);
    if (y != nearest && !repeats) return lanes.fill(0);
    std::copy_n(in.at(left, nearest), 4 * count, lanes.begin());
  };
  Lanes<typename Window::Sample> entering{}, leaving{};
  Lanes<Out> result;
  // The window starts empty, and is full when its centre reaches the first row.
  for (int y = -2 * reach; y < in.height; ++y) {
    load(y + reach, entering);
    if (y > 0) load(y - reach - 1, leaving);
    window.slide(entering, leaving);
    if (y < 0) continue;
    window.read(result);
    for (int i = 0; i < count; ++i) std::copy_n(&result[4 * i], 4, out.at(y, left + i));
  }
}

template <class Window, class In, class Out>
void blur_columns(const Window& window, Plane<In> in, Plane<Out> out, bool repeats) {
  const int strips = (in.width + STRIP_PIXELS - 1) / STRIP_PIXELS;
  for_each_band(strips, int64_t{4} * STRIP_PIXELS * in.height, [&](int first, int end) {
    for (int strip = first; strip < end; ++strip) blur_strip(window, in, out, strip * STRIP_PIXELS, repeats);
  });
}

template <class Window>
void blur(const Window& window, const PixelView& target, const PixelView& source, bool repeats) {
  const int width = source.width, height = source.height;
  const size_t count = size_t{4} * width * height;
  const std::unique_ptr<typename Window::Midway[]> between{new typename Window::Midway[count]};
  const Plane<typename Window::Midway> midway{between.get(), height, width, 4 * height};
  const auto run = [&](Plane<uint8_t> in, Plane<uint8_t> out) {
    blur_columns(window, in, midway, repeats);
    blur_columns(window, midway, out, repeats);
  };
  if (source.format->bytes == 4 && source.format == target.format) {
    return run({source.data, width, height, source.pitch}, {target.data, width, height, target.pitch});
  }
  const std::unique_ptr<Rgba[]> colors{new Rgba[count / 4]};
  const auto each_pixel = [&](auto visit) {
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) visit(x, y, colors[size_t{1} * y * width + x]);
    }
  };
  const Plane<uint8_t> decoded{reinterpret_cast<uint8_t*>(colors.get()), width, height, 4 * width};
  each_pixel([&](int x, int y, Rgba& color) { color = source.decode(source.get(x, y)); });
  run(decoded, decoded);
  each_pixel([&](int x, int y, Rgba color) { target.set(x, y, target.encode(color)); });
}

bool has_work(const PixelView& target, const PixelView& source, int radius) {
  require_same_size(target, source);
  if (radius < 0 || radius > MAX_SIDE) throw ValueError{"a blur's radius is out of range"};
  return !source.empty();
}

}  // namespace

void box_blur(const PixelView& target, const PixelView& source, int radius, bool repeats) {
  if (has_work(target, source, radius)) blur(BoxWindow{radius}, target, source, repeats);
}

void gaussian_blur(const PixelView& target, const PixelView& source, int radius, bool repeats) {
  if (radius == 0) return box_blur(target, source, 0, repeats);
  if (has_work(target, source, radius)) blur(GaussianWindow{radius}, target, source, repeats);
}

}  // namespace tsgame
