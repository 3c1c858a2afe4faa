#include "draw/request.h"

#include <cmath>
#include <tuple>
#include <vector>

#include "base/errors.h"
#include "draw/smooth.h"
#include "queue/commands.h"

namespace tsgame {
namespace {

enum class Shape { line, lines, polygon, ellipse, circle, rounded_rect, arc, aalines, aacircle };

// Reads the numbers in order, each limited to what the tracers can take.
class Request {
 public:
  explicit Request(std::span<const double> numbers) : numbers_{numbers} {}

  double real(double limit = 0x1p52) {
    if (next_ == numbers_.size() || std::isnan(numbers_[next_])) throw Error{"draw: the request is broken"};
    return std::clamp(numbers_[next_++], -limit, limit);
  }
  Coord coord() { return Coord(real()); }
  Coord extent() { return Coord(real(0x1p31)); }
  Coord count(Coord most = Coord{1} << 52) { return std::clamp<Coord>(coord(), 0, most); }
  Point point() { return {coord(), coord()}; }
  Frame frame() { return {coord(), coord(), extent(), extent()}; }

  Box clip() {
    const Box box{int(count(MAX_SIDE)), int(count(MAX_SIDE)), int(count(MAX_SIDE)), int(count(MAX_SIDE))};
    return box & Box{0, 0, MAX_SIDE, MAX_SIDE};
  }

  template <class P>
  std::vector<P> points() {
    std::vector<P> list(count(std::ssize(numbers_) / 2));
    for (P& point : list) point = {decltype(point.x)(real()), decltype(point.y)(real())};
    return list;
  }

 private:
  std::span<const double> numbers_;
  size_t next_ = 0;
};

// Takes the arguments in braces, where they are read in order; in a plain call they need not be.
template <class Target, class... Args>
void call(void (*shape)(Target&, Args...), Target& target, std::type_identity_t<std::tuple<Args...>> arguments) {
  std::apply([&](Args... values) { shape(target, values...); }, arguments);
}

void trace(Shape shape, Request& in, Canvas& canvas) {
  switch (shape) {
    case Shape::line:
      return call(line, canvas, {in.point(), in.point(), in.count()});
    case Shape::lines:
      return call(lines, canvas, {in.points<Point>(), in.coord() != 0, in.count()});
    case Shape::polygon:
      return polygon(canvas, in.points<Point>());
    case Shape::ellipse:
      return call(ellipse, canvas, {in.frame(), in.count()});
    case Shape::circle:
      return call(circle, canvas, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
    case Shape::rounded_rect:
      return call(rounded_rect, canvas,
                  {in.frame(), in.count(), Radii{in.count(), in.count(), in.count(), in.count()}});
    case Shape::arc:
      return call(arc, canvas, {in.frame(), in.real(), in.real(), in.count()});
    default:
      throw Error{"draw: no such shape"};
  }
}

}  // namespace

int trace_request(std::span<const double> numbers, std::span<int32_t> commands,
                  const std::optional<PixelView>& target) {
  constexpr size_t HEADER = sizeof(Command) / 4;
  Request in{numbers};
  const auto shape = Shape(in.count(255));
  const Box clip = in.clip();
  const auto pixel = uint32_t(in.coord());
  const size_t at = in.count();
  if (at + HEADER > commands.size()) throw Error{"draw: the queue is full"};

  auto& command = *reinterpret_cast<Command*>(&commands[at]);
  Canvas canvas{clip, pixel, {reinterpret_cast<Patch*>(&command + 1), (commands.size() - at - HEADER) / 2}, target};
  try {
    if (!clip.empty()) trace(shape, in, canvas);
  } catch (const OutOfRoom&) {
    return -1;
  }
  command = {Command::shape, canvas.bounds(), pixel, uint32_t(canvas.count())};
  return at + (canvas.count() ? command.words() : 0);
}

Box paint_request(std::span<const double> numbers, const PixelView& target) {
  Request in{numbers};
  const auto shape = Shape(in.count(255));
  const Box clip = in.clip() & target.box();
  Ink ink{target, clip, uint32_t(in.coord()), in.coord() != 0};
  if (shape == Shape::aacircle) {
    call(aacircle, ink, {in.point(), in.count(), in.count(), in.count(all_quadrants)});
  } else {
    call(aalines, ink, {in.points<PointF>(), in.coord() != 0});
  }
  return ink.bounds();
}

}  // namespace tsgame
