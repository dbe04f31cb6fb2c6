#include "shops.h"

#include "program.h"

#include <unistd.h>

const shop shops[SHOP_COUNT] = {
    {"abz5", 10, 10, {1362.4, 1417.6, 1340.6, 1325.1}, {100, 100.8, 99.21, 97.95}},
    {"abz6", 10, 10, {1053.4, 1116.1, 1003.4, 991.2}, {100, 101.99, 98.01, 97.15}},
    {"abz7", 20, 15, {891.9, 964.2, 806.3, 789.8}, {100, 87.79, 86.19, 85.91}},
    {"abz8", 20, 15, {935.9, 987.7, 831.5, 811.1}, {100, 101.55, 98.55, 100.31}},
    {"abz9", 20, 15, {944.8, 1012, 898.2, 869.2}, {100, 102.79, 100.28, 98.87}},
    {"20x20", 20, 20, {1111.1, 1175.9, 984.5, 976.1}, {100, 101.35, 105.95, 106.87}},
    {"30x30", 30, 30, {1914.7, 2030.3, 1559.4, 1531}, {100, 105.84, 91.08, 90.81}},
    {"40x40", 40, 40, {2695.7, 2843.2, 2055.2, 2008.3}, {100, 105.48, 98.37, 99.21}},
    {"50x20", 50, 20, {2122.5, 2226.2, 1671.7, 1646.5}, {100, 101.73, 93.25, 91.71}},
    {"100x15", 100, 15, {3448.2, 3552, 2994.7, 2960.1}, {100, 102.58, 76.93, 75.06}},
};

static jssp_instance *read_shop(const char *folder, const char *name) {
    jssp_read_options *options = NULL;
    must(jssp_read_options_create(&options, &last_error));
    const char *path = path_of(folder, name, ".txt");
    if (access(path, F_OK) != 0) {
        path = path_of(folder, name, "");
    }
    if (access(path, F_OK) != 0) {
        path = path_of(folder, "jobshop1", ".txt");
        must(jssp_read_options_set_name(options, name, &last_error));
    }
    if (access(path, F_OK) != 0) {
        quit("%s holds none of %s.txt, %s and jobshop1.txt", folder, name, name);
    }
    jssp_instance *instance = NULL;
    must(jssp_instance_read_file(&instance, path, options, &last_error));
    jssp_read_options_destroy(options);
    return instance;
}

jssp_instance *generate_shop(int32_t jobs, int32_t machines, uint64_t seed) {
    jssp_instance *instance = NULL;
    must(jssp_instance_generate_random(&instance, jobs, machines, 11, 40, seed, &last_error));
    return instance;
}

jssp_instance *load_shop(int index, const char *abz_folder) {
    const shop *wanted = &shops[index];
    if (index >= ABZ_COUNT) {
        return generate_shop(wanted->jobs, wanted->machines, 1);
    }
    jssp_instance *instance = read_shop(abz_folder, wanted->name);
    if (jssp_instance_job_count(instance) != wanted->jobs ||
        jssp_instance_operation_count(instance) != wanted->jobs * wanted->machines) {
        quit("%s in %s is not %d jobs on %d machines", wanted->name, abz_folder, wanted->jobs,
             wanted->machines);
    }
    return instance;
}
