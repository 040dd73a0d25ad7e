// A Node module that is one function: the bytes that malloc has handed out and not got back. It needs glibc.
#include <malloc.h>
#include <node_api.h>

static napi_value heap_in_use(napi_env env, napi_callback_info call) {
  struct mallinfo2 heap = mallinfo2();
  napi_value bytes;
  napi_create_double(env, heap.uordblks + heap.hblkhd, &bytes);
  return bytes;
}

NAPI_MODULE_INIT() {
  napi_value function;
  napi_create_function(env, NULL, 0, heap_in_use, NULL, &function);
  return function;
}
