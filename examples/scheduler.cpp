// A C++17 scheduler: plans a day, re-plans it, and runs a GA with lambdas as strategies.
#include <jssp/jssp.hpp>

#include <iostream>

namespace {

jssp::Instance build_shop() {
    jssp::Builder builder;
    const auto saw = builder.add_machine("Saw"), laser = builder.add_machine("Laser");
    const auto mill = builder.add_machine("Mill"), booth = builder.add_machine("Booth");
    builder.shift(JSSP_ALL_MACHINES, 0, 480, 1440).close(laser, 40, 70);
    builder.changeover(booth, "black", "white", 25).changeover(booth, "white", "black", 5);
    int64_t size = 0;
    for (const char *name : {"Housing", "Flange", "Bracket", "Cover", "Frame", "Plate"}) {
        const auto job = builder.add_job(name).due(120 + 30 * ++size);
        job.add_operation({{saw, 30 + 2 * size}, {laser, 12 + 3 * size}});
        job.add_operation(mill, 40 - 4 * size).setup(mill, 5);
        job.add_operation(booth, 20).family(size % 2 == 0 ? "black" : "white");
    }
    return builder.build();
}

void print(const jssp::Schedule &plan) {
    const jssp::Instance shop = plan.instance();
    for (int32_t machine = 0; machine < shop.machine_count(); machine++) {
        std::cout << shop.machine_name(machine) << ':';
        for (const auto &step : plan.on_machine(machine)) {
            std::cout << "  " << shop.job_name(step.job) << " at " << step.start;
        }
        std::cout << '\n';
    }
}

void plan_and_replan(const jssp::Instance &shop) {
    const auto options = jssp::Options().objective(JSSP_OBJECTIVE_TARDINESS).generations(2);
    const jssp::Result morning = jssp::solve(shop, options);
    print(morning.schedule);

    jssp::Builder changed(shop);
    changed.add_job("Rush").due(100).weight(5).add_operation(changed.machine("Mill"), 35);
    const jssp::Result revised = jssp::replan(morning.schedule, changed.build(), 60, options);
    std::cout << "\nA rush order takes the tardiness from " << morning.objective << " to "
              << revised.objective << '\n';
    print(revised.schedule);
}

void run_own_strategies(const jssp::Instance &shop) {
    jssp::Ga ga(shop, JSSP_PRESET_BASIC);
    std::vector<int64_t> history;
    ga.mutation([](jssp::Context &context, jssp::Chromosome &child) {
        child.move_gene(context.random_below(child.size()), 0);
    });
    ga.observer([&](auto &, auto) { history.push_back(ga.best_member().makespan()); });
    ga.selection(jssp_select_tournament).run();
    std::cout << "\nThe GA went from " << history.front() << " to " << history.back()
              << " minutes\n"
              << "makespan: " << ga.best_schedule().makespan() << '\n';
}

} // namespace

int main() {
    try {
        const jssp::Instance shop = build_shop();
        plan_and_replan(shop);
        run_own_strategies(shop);
    } catch (const std::exception &problem) {
        std::cerr << "scheduler: " << problem.what() << '\n';
        return 1;
    }
}
