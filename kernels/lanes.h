// A batch of points, stored lane by lane so that each formula runs on vector units.
#pragma once

enum { LANES = 16 };

typedef double Lanes[LANES];

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declared name
#define EACH_LANE(lane) _Pragma("omp simd") for (int lane = 0; lane < LANES; lane++)

// Compiles a function for several instruction sets and picks one at start-up, so that the binary stays portable.
#if !defined(__x86_64__) || !defined(__gnu_linux__) || defined(__SANITIZE_ADDRESS__) || defined(FISSURA_NO_DISPATCH)
#define VECTORISED
#elif __GNUC__ >= 12
#define VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#elif __has_attribute(target_clones) // Clang and older GCCs know single features, but not the levels
#define VECTORISED __attribute__((target_clones("avx512f", "fma", "default")))
#else
#define VECTORISED
#endif

// For helpers of a VECTORISED function, which must be compiled along with each of its versions.
#define INLINED static inline __attribute__((always_inline))
