/**
 * @file
 * Includes all of libjssp.
 */
#ifndef JSSP_JSSP_H
#define JSSP_JSSP_H

#include <jssp/bound.h>
#include <jssp/builder.h>
#include <jssp/builtin.h>
#include <jssp/chromosome.h>
#include <jssp/decoder.h>
#include <jssp/ga.h>
#include <jssp/generate.h>
#include <jssp/instance.h>
#include <jssp/io.h>
#include <jssp/memetic.h>
#include <jssp/mio.h>
#include <jssp/read_report.h>
#include <jssp/replan.h>
#include <jssp/schedule.h>
#include <jssp/solve.h>
#include <jssp/status.h>
#include <jssp/strategy.h>
#include <jssp/summary.h>
#include <jssp/tables.h>
#include <jssp/tabu.h>
#include <jssp/version.h>

#endif
