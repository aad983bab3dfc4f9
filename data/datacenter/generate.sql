-- Makes the example's Parquet files. Run it in this folder: duckdb < generate.sql
-- A batch cluster's day: 400 tasks of 10 minutes to 4 hours, most of them submitted by day.

-- A number from 0 to 1 that depends on its arguments alone.
CREATE MACRO draw(item, purpose) AS (md5_number_lower(purpose || item) % 1000000) / 1000000;

CREATE TABLE tasks AS
SELECT id::INTEGER AS id,
       TIMESTAMP '2024-03-01' + to_seconds(((draw(id, 'a') + draw(id, 'b')) * 43200)::INTEGER)
           AS submission_time,
       (2 * pow(24, draw(id, 'length')))::BIGINT * 300000 AS duration,
       (1 << floor(5 * draw(id, 'cores'))::INTEGER)::INTEGER AS cpu_count,
       cpu_count * 2100::DOUBLE AS cpu_capacity,
       cpu_count * 3000000::BIGINT AS mem_capacity
FROM range(400) AS numbers(id);

COPY (FROM tasks ORDER BY id) TO 'day/tasks.parquet';

COPY (
    SELECT id,
           300000::BIGINT AS duration,
           round(cpu_capacity * (0.3 + 0.5 * draw(id, 'level') + 0.2 * draw(id * 100 + step, 'noise')))
               AS cpu_usage
    FROM tasks, range(duration // 300000) AS steps(step)
    ORDER BY id, step
) TO 'day/fragments.parquet';

-- The grid is cleanest at noon.
COPY (
    SELECT TIMESTAMP '2024-03-01' + to_hours(hour) AS timestamp,
           round(300 + 120 * cos(2 * pi() * hour / 24)) AS carbon_intensity
    FROM range(72) AS hours(hour)
) TO 'carbon.parquet';
