/* Decoding without the argument checks, for callers that have made them. */
#ifndef JSSP_MODEL_DECODER_H
#define JSSP_MODEL_DECODER_H

#include <jssp/decoder.h>

jssp_status jssp_check_decoding(jssp_decoding decoding, jssp_error *error);

/* Returns the makespan. `starts` is NULL or has room for a time per operation. */
int64_t jssp_decoder_run(jssp_decoder *decoder, const jssp_chromosome *chromosome, int64_t *starts);

/* When each job ended in the last jssp_decoder_run(). */
const int64_t *jssp_decoder_completions(const jssp_decoder *decoder);

void jssp_decoder_run_many(jssp_decoder *decoder, jssp_chromosome *const *chromosomes, size_t count,
                           int64_t *makespans);

/* Overwrites a schedule from jssp_schedule_allocate(). */
void jssp_decoder_fill(jssp_decoder *decoder, const jssp_chromosome *chromosome,
                       jssp_schedule *schedule);

#endif
