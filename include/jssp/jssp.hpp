/**
 * @file
 * All of libjssp, with a thin header-only layer for C++17. docs/cpp.md introduces it.
 *
 * Objects own their handles, and every failure is a jssp::Error. Strings and paths are UTF-8. The
 * C headers give the details and the rules on threads, and jssp::call() reaches what is not
 * wrapped.
 */
#ifndef JSSP_JSSP_HPP
#define JSSP_JSSP_HPP

#include <jssp/cpp/builder.hpp>
#include <jssp/cpp/chromosome.hpp>
#include <jssp/cpp/files.hpp>
#include <jssp/cpp/ga.hpp>
#include <jssp/cpp/solve.hpp>

#endif
