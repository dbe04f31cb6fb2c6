// A C++ program that knows libjssp only as installed.
#include <jssp/jssp.h>

#include <cstdint>
#include <iostream>

int main() {
    const std::int32_t machines[] = {0, 1, 1, 0};
    const std::int64_t durations[] = {3, 2, 4, 1};
    jssp_error error{};
    jssp_instance *shop = nullptr;
    jssp_schedule *plan = nullptr;
    if (jssp_instance_create(&shop, 2, 2, nullptr, machines, durations, &error) != JSSP_OK ||
        jssp_solve(&plan, shop, 5.0, &error) != JSSP_OK) {
        std::cerr << error.message << '\n';
    }
    const std::int64_t makespan = jssp_schedule_makespan(plan);
    std::cout << "libjssp " << jssp_version() << ", makespan " << makespan << '\n';
    jssp_schedule_destroy(plan);
    jssp_instance_destroy(shop);
    return makespan == 6 ? 0 : 1;
}
