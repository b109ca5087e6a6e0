"""Writes the synthetic Parquet files in this folder, with pyarrow 25. Run it here, after make.R."""
from datetime import date, datetime, time
from decimal import Decimal

import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq

trial = pyarrow.csv.read_csv("trial.csv")
plain = {"store_schema": False, "write_statistics": False}
pq.write_table(trial, "trial.parquet", row_group_size=25, **plain)
pq.write_table(trial, "trial-gzip.parquet", compression="gzip", use_dictionary=False, write_page_checksum=True, **plain)
pq.write_table(trial, "trial-lz4.parquet", compression="lz4", data_page_size=1, write_batch_size=16, **plain)
encodings = {"dose": "BYTE_STREAM_SPLIT", "age": "DELTA_BINARY_PACKED", "site": "DELTA_BYTE_ARRAY",
             "smoker": "DELTA_LENGTH_BYTE_ARRAY"}
for codec in ("zstd", "brotli", "none"):
    pq.write_table(trial, f"trial-{codec}.parquet", compression=codec, data_page_version="2.0", use_dictionary=False,
                   column_encoding=encodings, **plain)

types = pa.table({
    "day": [date(2024, 2, 29), None],
    "moment": pa.array([datetime(1959, 12, 31, 13, 45, 10), None], pa.timestamp("ms")),
    "clock": [time(12, 34, 56), None],
    "price": [Decimal("-12.50"), None],
    "truth": [True, False],
    "unsigned": pa.array([4_000_000_000, None], pa.uint32()),
    "serial": [9_007_199_254_740_993, -1],
    "half": pa.array([-1.5, None], pa.float16()),
    "tags": [["a", "b"], []],
    "home": [{"town": "Łódź", "floor": 2}, None],
    "nothing": pa.nulls(2),
})
pq.write_table(types, "types.parquet", **plain)
pq.write_table(types, "types-2.parquet", data_page_version="2.0", use_deprecated_int96_timestamps=True,
               store_decimal_as_integer=True, **plain)
