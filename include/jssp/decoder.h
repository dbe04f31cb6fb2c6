/**
 * @file
 * Turns chromosomes into makespans and schedules.
 *
 * A decoder is a workspace: use one per thread. After creation it allocates only the schedules
 * that it returns. Chromosomes must be of the decoder's instance.
 *
 * An operation with an open choice goes to the machine on which it ends first, or among equals to
 * the one with the least work for it. One that must follow another job's is held back until that
 * is placed.
 */
#ifndef JSSP_DECODER_H
#define JSSP_DECODER_H

#include <jssp/schedule.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Where the decoder puts each operation, going through the genes from left to right. */
typedef enum jssp_decoding {
    JSSP_DECODING_SEMI_ACTIVE = 0, /**< After the last one on its machine, as in the paper. */
    JSSP_DECODING_ACTIVE = 1       /**< In the earliest gap on its machine that fits it. */
} jssp_decoding;

/** A workspace for decoding. */
typedef struct jssp_decoder jssp_decoder;

/** Creates a decoder. Free it with jssp_decoder_destroy(). */
JSSP_API jssp_status jssp_decoder_create(jssp_decoder **decoder, const jssp_instance *instance,
                                         jssp_decoding decoding, jssp_error *error);

/** Frees @p decoder. NULL is fine. */
JSSP_API void jssp_decoder_destroy(jssp_decoder *decoder);

/** Computes the makespan alone. */
JSSP_API jssp_status jssp_decode_makespan(jssp_decoder *decoder, const jssp_chromosome *chromosome,
                                          int64_t *makespan, jssp_error *error);

/**
 * The same for the caller's own permutation of the operation numbers, with every choice open.
 * @return #JSSP_ERROR_CHROMOSOME for a wrong count, or a gene that repeats or is out of range.
 */
JSSP_API jssp_status jssp_decode_makespan_of_genes(jssp_decoder *decoder, const int32_t *genes,
                                                   size_t count, int64_t *makespan,
                                                   jssp_error *error);

/**
 * The same for job numbers, each repeated once for each operation of its job.
 * @return #JSSP_ERROR_CHROMOSOME for a wrong count, or a job that is unknown or comes too often.
 */
JSSP_API jssp_status jssp_decode_makespan_of_jobs(jssp_decoder *decoder, const int32_t *jobs,
                                                  size_t count, int64_t *makespan,
                                                  jssp_error *error);

/** Computes @p count makespans, faster than one at a time. The chromosomes are only read. */
JSSP_API jssp_status jssp_decode_makespans(jssp_decoder *decoder,
                                           jssp_chromosome *const *chromosomes, size_t count,
                                           int64_t *makespans, jssp_error *error);

/** Computes when each job ends. @p count must be the number of jobs. */
JSSP_API jssp_status jssp_decode_completions(jssp_decoder *decoder,
                                             const jssp_chromosome *chromosome,
                                             int64_t *completions, size_t count, jssp_error *error);

/** Creates the full schedule. Free it with jssp_schedule_destroy(). */
JSSP_API jssp_status jssp_decode_schedule(jssp_schedule **schedule, jssp_decoder *decoder,
                                          const jssp_chromosome *chromosome, jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
