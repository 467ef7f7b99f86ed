-- The computing kernels in Lua 5.4: `lua5.4 kernels.lua NAME`.
local kernels = {}

local function filled(count, value)
  local items = {}
  for i = 1, count do items[i] = value end
  return items
end

-- A 32-bit generator, and its division toward zero.
local seed = 1
local function random(divisor)
  seed = (seed * 1103515245 + 12345) & 0xffffffff
  return seed < 0x80000000 and seed // divisor or -((0x100000000 - seed) // divisor)
end

function kernels.recursion(size)
  local function fib(n)
    if n < 2 then return n end
    return fib(n - 1) + fib(n - 2)
  end
  print(fib(size))
end

function kernels.sieve(limit)
  local composite, count = filled(limit, false), 0
  for n = 2, limit - 1 do
    if not composite[n] then
      count = count + 1
      for multiple = n * n, limit - 1, n do composite[multiple] = true end
    end
  end
  print(count)
end

local function products(n, rounds, multiply)
  local a, b, c, x, trace = {}, {}, filled(n * n, 0.0), 0.0, 0.0
  for i = 1, n * n do
    x = x + 0.001
    a[i], b[i] = x, 1 / (1 + x)
  end
  for round = 0, rounds - 1 do
    multiply(a, b, c, n)
    trace = trace + c[round * n + round + 1]
  end
  print(string.format("%.3f", trace))
end

function kernels.matrices(size, rounds)
  products(size, rounds, function(a, b, c, n)
    for i = 0, n - 1 do
      for j = 1, n do
        local sum = 0.0
        for k = 0, n - 1 do sum = sum + a[i * n + k + 1] * b[k * n + j] end
        c[i * n + j] = sum
      end
    end
  end)
end

function kernels.rows(size, rounds)
  products(size, rounds, function(a, b, c, n)
    for i = 0, n - 1 do
      for k = 0, n - 1 do
        for j = 1, n do c[i * n + j] = c[i * n + j] + a[i * n + k + 1] * b[k * n + j] end
      end
    end
  end)
end

function kernels.backtracking(n)
  local function place(row, column, rising, falling)
    if row == n then return 1 end
    local ways = 0
    for c = 1, n do
      if not column[c] and not rising[row + c] and not falling[row - c + n + 1] then
        column[c], rising[row + c], falling[row - c + n + 1] = true, true, true
        ways = ways + place(row + 1, column, rising, falling)
        column[c], rising[row + c], falling[row - c + n + 1] = false, false, false
      end
    end
    return ways
  end
  print(place(0, filled(n, false), filled(2 * n, false), filled(2 * n, false)))
end

local function sorted(n, sort)
  local v = {}
  for i = 1, n do v[i] = random(256) end
  sort(v)
  print(v[1] .. " " .. v[n // 2 + 1] .. " " .. v[n])
end

function kernels.sort(n)
  sorted(n, function(v)
    local gap = n // 3 + 1
    while gap > 0 do
      for next = gap + 1, n do
        local moving, hole = v[next], next
        while hole > gap and v[hole - gap] > moving do
          v[hole] = v[hole - gap]
          hole = hole - gap
        end
        v[hole] = moving
      end
      gap = gap // 2
    end
  end)
end

function kernels.merge(n)
  local function sort(v, spare, low, high)
    if high - low < 2 then return end
    local middle = (low + high) // 2
    sort(v, spare, low, middle)
    sort(v, spare, middle, high)
    local left, right = low, middle
    for k = low, high - 1 do
      if right >= high or left < middle and v[left] <= v[right] then
        spare[k], left = v[left], left + 1
      else
        spare[k], right = v[right], right + 1
      end
    end
    for k = low, high - 1 do v[k] = spare[k] end
  end
  sorted(n, function(v) sort(v, filled(n, 0), 1, n + 1) end)
end

function kernels.table(n, rounds)
  local a, b, total, width = {}, {}, 0, n + 1
  for _ = 1, rounds do
    for i = 1, n do a[i], b[i] = random(268435456), random(268435456) end
    local cells = filled(width * width, 0)
    for i = 1, n do
      for j = 1, n do
        local cell = i * width + j + 1
        if a[i] == b[j] then
          cells[cell] = cells[cell - width - 1] + 1
        elseif cells[cell - width] > cells[cell - 1] then
          cells[cell] = cells[cell - width]
        else
          cells[cell] = cells[cell - 1]
        end
      end
    end
    total = total + cells[#cells]
  end
  print(total)
end

function kernels.stencil(size, rounds)
  local function relax(from, to, n)
    for i = 1, n - 2 do
      for j = 2, n - 1 do
        local at = i * n + j
        to[at] = (from[at - 1] + from[at + 1] + from[at - n] + from[at + n]) * 0.25
      end
    end
  end
  local a, b = filled(size * size, 0.0), filled(size * size, 0.0)
  for i = 1, size do a[i], b[i] = 100.0, 100.0 end
  for _ = 1, rounds do
    relax(a, b, size)
    relax(b, a, size)
  end
  print(string.format("%.6f", a[3 * size + size // 2 + 1]))
end

function kernels.knapsack(capacity, items)
  local best = filled(capacity + 1, 0)
  for item = 0, items - 1 do
    local weight, value = 1 + item * 37 % 101, 1 + item * 53 % 97
    for room = capacity + 1, weight + 1, -1 do
      if best[room - weight] + value > best[room] then best[room] = best[room - weight] + value end
    end
  end
  print(best[capacity + 1])
end

function kernels.grid(n, rounds)
  local cells = {}
  for i = 1, n do cells[i] = filled(n, 0.0) end
  for round = 1, rounds do
    for i = 1, n do cells[i][1] = round + i end
    for i = 2, n do
      for j = 2, n do cells[i][j] = (cells[i - 1][j] + cells[i - 1][j - 1]) / 2 end
    end
  end
  print(string.format("%s\n%g", cells[n][2] > n and "yes" or "no", cells[3][2]))
end

kernels[arg[1]](io.read("n", "n"))
