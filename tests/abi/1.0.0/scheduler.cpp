// A C++11 scheduler: handles in unique_ptr, statuses as exceptions, and lambdas as strategies.
#include <jssp/jssp.h>

#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

struct Destroy {
    void operator()(jssp_builder *builder) const {
        jssp_builder_destroy(builder);
    }
    void operator()(jssp_instance *instance) const {
        jssp_instance_destroy(instance);
    }
    void operator()(jssp_ga *ga) const {
        jssp_ga_destroy(ga);
    }
};

template <typename Handle> using Owned = std::unique_ptr<Handle, Destroy>;

// Calls a library function with an error as its last argument, and throws if it fails.
template <typename Function, typename... Arguments>
void call(Function function, Arguments... arguments) {
    jssp_error error;
    if (function(arguments..., &error) != JSSP_OK) {
        throw std::runtime_error(error.message);
    }
}

template <typename Handle, typename... Parameters, typename... Arguments>
Owned<Handle> create(jssp_status (*function)(Handle **, Parameters...), Arguments... arguments) {
    Handle *handle = nullptr;
    call(function, &handle, arguments...);
    return Owned<Handle>(handle);
}

// Makes a C strategy of a lambda that is passed as the user pointer. An exception must not pass
// through the library, so it becomes the run's error.
template <typename Lambda, typename Subject>
jssp_status strategy(jssp_context *context, Subject *subject, void *user) noexcept {
    try {
        (*static_cast<Lambda *>(user))(context, subject);
        return JSSP_OK;
    } catch (const std::exception &problem) {
        return jssp_context_fail(context, problem.what());
    }
}

struct Step {
    std::string machine;
    int64_t minutes;
};

struct Order {
    std::string name;
    std::vector<Step> steps;
};

Owned<jssp_instance> build_shop(const std::vector<Order> &orders) {
    const auto builder = create(jssp_builder_create);
    for (const Order &order : orders) {
        int32_t job = 0;
        call(jssp_builder_add_job, builder.get(), order.name.c_str(), &job);
        for (const Step &step : order.steps) {
            int32_t machine = jssp_builder_find_machine(builder.get(), step.machine.c_str());
            if (machine < 0) {
                call(jssp_builder_add_machine, builder.get(), step.machine.c_str(), &machine);
            }
            call(jssp_builder_add_operation, builder.get(), job, machine, step.minutes);
        }
    }
    return create(jssp_builder_build, builder.get());
}

void print_plan(const jssp_schedule *plan) {
    const jssp_instance *shop = jssp_schedule_instance(plan);
    for (int32_t machine = 0; machine < jssp_instance_machine_count(shop); machine++) {
        int32_t count = 0;
        const int32_t *order = jssp_schedule_machine_order(plan, machine, &count);
        std::cout << jssp_instance_machine_name(shop, machine) << ':';
        for (int32_t place = 0; place < count; place++) {
            const int32_t job = jssp_instance_operation_job(shop, order[place]);
            std::cout << "  " << jssp_instance_job_name(shop, job) << " at "
                      << jssp_schedule_start(plan, order[place]);
        }
        std::cout << '\n';
    }
    std::cout << "makespan: " << jssp_schedule_makespan(plan) << '\n';
}

void schedule(const std::vector<Order> &orders) {
    const auto shop = build_shop(orders);
    const auto ga = create(jssp_ga_create, shop.get(), JSSP_PRESET_BASIC);

    const int32_t length = jssp_instance_operation_count(shop.get());
    auto move_to_front = [length](jssp_context *context, jssp_chromosome *child) {
        call(jssp_chromosome_move, child, jssp_context_random_below(context, length), 0);
    };
    call(jssp_ga_set_mutation, ga.get(), strategy<decltype(move_to_front), jssp_chromosome>,
         &move_to_front);

    std::vector<int64_t> history;
    auto record = [&](jssp_context *, const jssp_population *) {
        history.push_back(jssp_member_makespan(jssp_ga_best_member(ga.get())));
    };
    call(jssp_ga_set_observer, ga.get(), strategy<decltype(record), const jssp_population>,
         &record);

    // A lambda that neither captures nor throws is a strategy as it is.
    const jssp_fitness_fn squared = [](jssp_context *, const jssp_member *member, double *fitness,
                                       void *) {
        *fitness = jssp_member_objective(member) * jssp_member_objective(member);
        return JSSP_OK;
    };
    call(jssp_ga_set_fitness, ga.get(), squared, nullptr);

    call(jssp_ga_run, ga.get());
    std::cout << "From " << history.front() << " to " << history.back() << " minutes in "
              << jssp_ga_generations(ga.get()) << " generations\n";
    print_plan(jssp_ga_best_schedule(ga.get()));
}

} // namespace

int main() {
    try {
        schedule({{"shaft", {{"saw", 10}, {"lathe", 45}, {"mill", 20}, {"grinder", 25}}},
                  {"gear", {{"lathe", 20}, {"mill", 50}, {"grinder", 15}}},
                  {"housing", {{"mill", 40}, {"saw", 15}, {"lathe", 30}, {"grinder", 10}}},
                  {"flange", {{"saw", 25}, {"grinder", 30}, {"lathe", 25}, {"mill", 15}}},
                  {"spindle", {{"grinder", 20}, {"saw", 35}, {"mill", 10}, {"lathe", 20}}},
                  {"pulley", {{"lathe", 35}, {"grinder", 20}, {"saw", 20}, {"mill", 25}}},
                  {"bracket", {{"saw", 30}, {"mill", 15}, {"grinder", 35}}}});
    } catch (const std::exception &problem) {
        std::cerr << "scheduler: " << problem.what() << '\n';
        return 1;
    }
}
