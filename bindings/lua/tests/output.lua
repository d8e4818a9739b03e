-- The files that a buffer of output names: the search, the quickfix list and the jump.
local check = dofile(vim.env.TESTS .. '/check.lua')
local fileuri = require('fileuri')

local folder = vim.loop.fs_realpath(vim.fn.getcwd()) .. '/my (é) app'
local source = folder .. '/' .. ('long '):rep(4) .. ('x'):rep(70) .. '.c'
vim.fn.mkdir(folder, 'p')
vim.fn.writefile({ 'int a;', 'int b = c;' }, source)
vim.fn.writefile({ 'one', 'two', 'three' }, folder .. '/a.py')

local function quickfix()
  return vim.tbl_map(function(item)
    return { vim.api.nvim_buf_get_name(item.bufnr), item.lnum, item.col }
  end, vim.fn.getqflist())
end

local function here()
  return { vim.api.nvim_buf_get_name(0), unpack(vim.api.nvim_win_get_cursor(0)) }
end

local function show(lines)
  vim.cmd('enew | setlocal buftype=nofile')
  vim.api.nvim_buf_set_lines(0, 0, -1, false, lines)
end

check.run({
  ['a converter finds locations'] = function()
    local posix = fileuri.new({ style = 'posix' })
    check.equal(posix:find_locations('file:///w/', 'at a.c:3:4, ./b'), {
      { uri = 'file:///w/a.c', start = 3, len = 7, line = 3, column = 4 },
      { uri = 'file:///w/b', start = 12, len = 3 },
    })
    local function is_b(uri)
      return posix:to_path(uri) == '/w/b'
    end
    check.equal(#posix:find_locations('file:///w/', ('a.c:3 b:4 '):rep(500), is_b), 500)
    check.equal({ pcall(posix.find_locations, posix, 'file:///w/', 'a.c', error) }, { false, 'file:///w/a.c' })
    check.equal(select(3, posix:find_locations('\0', 'a.c')).name, 'FILEURI_ERR_NUL_BYTE')
  end,

  ['the command fills the quickfix list'] = function()
    show({ 'gone.c:1: no', '  File "my (é) app/a.py", line 2, in f', '\27[1mmy (é) app/a.py\27[m:3:2: bad' })
    vim.cmd('FileuriQuickfix')
    check.equal(quickfix(), { { folder .. '/a.py', 2, 0 }, { folder .. '/a.py', 3, 2 } })
    check.equal(vim.fn.getqflist()[2].text, 'bad')
    vim.cmd('3FileuriQuickfix')
    check.equal(#quickfix(), 1)
  end,

  ['the jump goes to the location under the cursor'] = function()
    vim.keymap.set('n', 'gF', fileuri.jump)
    show({ 'my (é) app/a.py:1 and my (é) app/a.py:3:2' })
    vim.cmd('normal $gF')
    check.equal(here(), { folder .. '/a.py', 3, 1 })
  end,

  ['a terminal may wrap what a compiler prints'] = function()
    vim.cmd('enew')
    local job = vim.fn.termopen({ 'cc', '-fsyntax-only', source }, { cwd = folder })
    vim.fn.jobwait({ job }, 60000)
    assert(vim.wait(10000, function()
      return fileuri.fill_quickfix() > 0
    end))
    check.equal(quickfix(), { { source, 2, 9 } })
    vim.api.nvim_win_set_cursor(0, { 2, 0 })
    assert(fileuri.jump())
    check.equal(here(), { source, 2, 8 })
  end,
})
