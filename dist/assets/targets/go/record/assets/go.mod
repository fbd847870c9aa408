module record

go 1.12
