// The addon's entry point: gathers the modules, and turns C++ exceptions into JavaScript ones.
#include "base/expose.h"

namespace tsgame {
namespace {

const Module* modules = nullptr;

struct ErrorClasses {
  Napi::FunctionReference error, value_error, index_error;
};

Napi::Error js_error(Napi::Env env, Napi::FunctionReference ErrorClasses::*kind, const char* message) {
  auto* classes = env.GetInstanceData<ErrorClasses>();
  if (!classes) return Napi::Error::New(env, message);
  return {env, (classes->*kind).New({Napi::String::New(env, message)})};
}

Napi::Error current_error(Napi::Env env) {
  try {
    throw;
  } catch (const Napi::Error& failure) {
    return failure;
  } catch (const TypeError& failure) {
    return Napi::TypeError::New(env, failure.what());
  } catch (const ValueError& failure) {
    return js_error(env, &ErrorClasses::value_error, failure.what());
  } catch (const IndexError& failure) {
    return js_error(env, &ErrorClasses::index_error, failure.what());
  } catch (const std::bad_alloc&) {
    return js_error(env, &ErrorClasses::error, "out of memory");
  } catch (const std::logic_error& failure) {
    // A broken invariant is a plain Error, so that neither a game nor a fuzzer mistakes it for bad input.
    return Napi::Error::New(env, std::string{"this is a bug in tsgame, please report it: "} + failure.what());
  } catch (const std::exception& failure) {
    return js_error(env, &ErrorClasses::error, failure.what());
  }
}

Napi::Object bind_modules(Napi::Env env, Napi::Object addon) {
  for (const Module* module = modules; module; module = module->next) {
    Napi::Object exports = Napi::Object::New(env);
    module->bind(exports);
    addon.Set(module->name, exports);
  }
  return addon;
}

}  // namespace

Module::Module(const char* name, void (*bind)(Napi::Object)) noexcept : name{name}, bind{bind}, next{modules} {
  modules = this;
}

void set_error_classes(Napi::Value error, Napi::Value value_error, Napi::Value index_error) {
  const auto keep = [](Napi::Value type) { return Napi::Persistent(type.As<Napi::Function>()); };
  error.Env().SetInstanceData(new ErrorClasses{keep(error), keep(value_error), keep(index_error)});
}

void raise_in_js(Napi::Env env) noexcept {
  try {
    napi_throw(env, current_error(env).Value());
  } catch (...) {
    // JavaScript can no longer run: its worker is being terminated, or its stack is full.
    napi_throw_error(env, nullptr, "the addon failed, and could not say why");
  }
}

void expose_callback(Napi::Object exports, const char* name, napi_callback callback) {
  napi_value function = nullptr;
  napi_create_function(exports.Env(), name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
  exports.Set(name, function);
}

NODE_API_MODULE(tsgame, bind_modules)

}  // namespace tsgame
