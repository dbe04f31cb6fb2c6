#include <jssp/jssp.h>
#include <stdio.h>

int main(int argc, char **argv) {
    jssp_error error;
    jssp_instance *shop = NULL;
    jssp_schedule *plan = NULL;
    const double seconds = 1.0;
    const jssp_status read = argc > 1 ? jssp_instance_read_file(&shop, argv[1], NULL, &error)
                                      : jssp_instance_generate_named(&shop, "ta01", &error);
    const bool ok = read == JSSP_OK && jssp_solve(&plan, shop, seconds, &error) == JSSP_OK &&
                    jssp_schedule_write_file(plan, "plan.svg", &error) == JSSP_OK;
    if (ok) {
        printf("makespan %lld, drawn in plan.svg\n", (long long)jssp_schedule_makespan(plan));
    } else {
        (void)fprintf(stderr, "%s\n", error.message);
    }
    jssp_schedule_destroy(plan);
    jssp_instance_destroy(shop);
    return ok ? 0 : 1;
}
