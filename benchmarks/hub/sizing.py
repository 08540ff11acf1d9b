"""From what one student was measured to need, to a cluster. docs/hosting.md has the formulas."""

from dataclasses import dataclass
from math import ceil, floor

ONLINE_SHARE = 0.5
OPEN_NOTEBOOKS = 2
SECONDS_BETWEEN_RUNS = 600
MEMORY_MARGIN = 1.2
CPU_MARGIN = 2
NODE_CORES, NODE_MB, NODE_PODS = 7, 56_000, 100


@dataclass(frozen=True)
class Needs:
    server_mb: float
    kernel_mb: float
    spawn_cpu_seconds: float
    lesson_cpu_seconds: float
    idle_cores: float

    def memory_mb(self) -> int:
        used = self.server_mb + OPEN_NOTEBOOKS * self.kernel_mb
        return 50 * ceil(MEMORY_MARGIN * used / 50)

    def cores(self) -> float:
        used = (
            self.lesson_cpu_seconds / SECONDS_BETWEEN_RUNS
            + OPEN_NOTEBOOKS * self.idle_cores
        )
        return ceil(100 * CPU_MARGIN * used) / 100

    def students_on_a_node(self) -> int:
        return floor(
            min(NODE_MB / self.memory_mb(), NODE_CORES / self.cores(), NODE_PODS)
        )


def rows(needs: Needs, students: int) -> dict[str, str]:
    online = ceil(ONLINE_SHARE * students)
    nodes = ceil(online / needs.students_on_a_node()) + 1
    work = online * (needs.spawn_cpu_seconds + needs.lesson_cpu_seconds)
    return {
        "online at the peak": f"{online:,}",
        "memory guarantee, each": f"{needs.memory_mb():,} MB",
        "processor guarantee, each": f"{needs.cores():.2f} cores",
        "students on a node": f"{needs.students_on_a_node()}",
        "nodes, one of them spare": f"{nodes}",
        "all log in and run a lesson at once": f"{work / (nodes * NODE_CORES):.0f} s",
        "disk": f"{students:,} GiB",
    }
