#pragma once
#include <cstdio>
#include <cstdlib>
#define P(name, value)                                                     \
  ([] {                                                                    \
    static const double v = getenv(#name) ? atof(getenv(#name)) : (value); \
    return v;                                                              \
  }())
#define LOG(...)                                   \
  do {                                             \
    if (P(V, 0) > 0) fprintf(stderr, __VA_ARGS__); \
  } while (0)
