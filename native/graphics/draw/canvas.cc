#include "graphics/draw/canvas.h"

#include "graphics/draw/paint.h"

namespace tsgame {

void Canvas::finish() {
  command_.box = bounds_.box();
  command_.box.x += origin_.x;
  command_.box.y += origin_.y;
  command_.detail = next_ - first_;
  if (target_) paint_runs(command_, 0, command_.detail, *target_, target_->box());
}

void Canvas::make_room() {
  if (!target_) throw OutOfRoom{};
  finish();
  next_ = first_;
}

}  // namespace tsgame
