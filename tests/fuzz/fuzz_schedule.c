/* Schedules as CSV and as JSON. */
#include "fuzz/checks.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char shop[] = "job,machine,duration,due\nA,0,3,4\nA,=saw,0,\n1,=saw,2,9\n";
    static jssp_instance *instance = NULL;
    jssp_error error = {0};
    if (instance == NULL &&
        jssp_instance_read_memory(&instance, shop, sizeof shop - 1, NULL, &error) != JSSP_OK) {
        abort();
    }
    jssp_schedule *schedule = NULL;
    const jssp_status status = jssp_schedule_read_memory(&schedule, instance, data, size, &error);
    if (status == JSSP_OK) {
        check_schedule(schedule);
    } else {
        check_refusal(status, &error);
    }
    jssp_schedule_destroy(schedule);
    return 0;
}
