-- The module and the stand-ins, with no server. Runs inside Neovim: see run.sh.
local check = dofile(vim.env.TESTS .. '/check.lua')
local fileuri = require('fileuri')
local equal, tests = check.equal, {}
local here = vim.fn.getcwd()
local own_to_fname = vim.uri_to_fname
local range = { start = { line = 0, character = 0 }, ['end'] = { line = 0, character = 0 } }

local function publish(uri)
  local diagnostics = { { range = range, message = 'wrong' } }
  vim.lsp.diagnostic.on_publish_diagnostics(nil, { uri = uri, diagnostics = diagnostics }, { client_id = 1 })
end

function tests.every_operation()
  local windows = fileuri.new({ style = 'windows', cwd = [[C:\a]] })
  equal({ windows:path_join('C:', 'b'), windows:path_parent('a/b'), windows:path_name('a/b') }, { 'C:b', 'a', 'b' })
  equal({ windows:uri_join('x:/a', 'b#'), windows:uri_name('x:/a%20b') }, { 'x:/a/b%23', 'a b' })
  equal({ windows:from_input('', 'c#.c:3'), windows:cwd() }, { 'file:///C:/a/c%23.c#L3', 'file:///C:/a/' })
  equal({ windows:path_kind('C:a'), windows:is_fully_qualified('C:a') }, { 'drive-relative', false })
  equal({ windows:uri_is_within('x:/a', 'x:/a/b'), windows:translate(fileuri.new(), [[a\b]]) }, { true, 'a/b' })
  equal(select(3, windows:is_within('C:/', 'ab\255')).offset, 2)
  local entries = windows:uri_list_read(windows:uri_list_write({ 'b' }) .. 'x:y')
  equal({ entries[1].path, entries[2].line, entries[2].error.name }, { [[C:\a\b]], 2, 'FILEURI_ERR_NOT_FILE_URI' })
  equal(windows:read_uri_list(windows:write_uri_list({ 'b' })), { entries[1] })
  equal(fileuri.split('file:///a#b'), { scheme = 'file', host = '', path = '/a', fragment = 'b' })
  equal(fileuri.read_position(fileuri.write_position('a', { line = 3 }, 'bare')), { line = 3 })
  assert(select(2, pcall(fileuri.new, { hex_case = 'big' })):find('upper lower'))
end

function tests.other_schemes_and_labels()
  local posix = fileuri.new({ style = 'posix', home = '/u' })
  equal({ posix:uri_with('x:', 'path', 'a b'), posix:uri_part('x:?b%20c', 'query') }, { 'x:a%20b', 'b c' })
  equal(select(3, posix:uri_part('x:', 'host')).name, 'FILEURI_ERR_INVALID_ARGUMENT')
  equal({ posix:container('zipfile:///a.zip::b'), posix:entry('zipfile:///a.zip::b') }, { 'file:///a.zip', 'b' })
  equal({ posix:path_stem('a.c'), posix:path_extension('a.c'), posix:path_normalize('./a') }, { 'a', '.c', 'a' })
  equal({ posix:display('file:///u/a'), posix:fold_home('/u'), posix:expand_home('~') }, { '~/a', '~', '/u' })
end

function tests.a_reload_does_not_lose_the_originals()
  for _ = 1, 3 do
    require('fileuri').setup({ dialect = 'vscode' })
    for name in pairs(package.loaded) do
      package.loaded[name] = not name:find('^fileuri') and package.loaded[name] or nil
    end
    collectgarbage()
    collectgarbage()
  end
  equal(vim.uri_from_fname('/a+b'), 'file:///a%2Bb')
  require('fileuri').teardown()
  assert(vim.uri_to_fname == own_to_fname and require('vim.uri').uri_to_fname == own_to_fname)
end

function tests.a_standin_answers_where_neovim_does()
  fileuri.setup()
  for _, uri in ipairs({ 'file://build/a.c', 'file:///a%2Fb', 'file://', 'jdt://a/b', 'file:///a%00' }) do
    equal(vim.uri_to_fname(uri), own_to_fname(uri))
  end
  local locations = { { uri = 'file://build/a.c', range = range }, { uri = 'file:///b.c', range = range } }
  equal(#vim.lsp.util.locations_to_items(locations, 'utf-8'), 2)
end

function tests.names_convert_in_a_callback_of_the_event_loop()
  fileuri.setup()
  local timer, results = vim.loop.new_timer(), nil
  timer:start(0, 0, function()
    results = { pcall(function() return vim.uri_to_fname(vim.uri_from_fname('/a b')) end) }
    timer:close()
  end)
  vim.wait(10000, function() return results end)
  equal(results, { true, '/a b' })
end

function tests.a_latin_1_name_goes_there_and_back()
  fileuri.setup({ dialect = 'vscode', map = 'file:///workspace ' .. here })
  equal(vim.uri_from_fname(here .. '/caf\233.c'), 'file:///workspace/caf%E9.c')
  equal(vim.uri_to_fname('file:///workspace/caf%E9.c'), here .. '/caf\233.c')
end

function tests.diagnostics_of_an_unnamed_buffer_do_not_pile_up()
  fileuri.setup()
  publish(vim.uri_from_bufnr(0))
  local count = #vim.api.nvim_list_bufs()
  publish(vim.uri_from_bufnr(0))
  equal(#vim.api.nvim_list_bufs(), count)
end

function tests.diagnostics_find_their_buffer_by_key()
  fileuri.setup({ case = 'insensitive' })
  vim.cmd('edit Main.c')
  publish(vim.uri_from_fname(here .. '/MAIN.C'))
  equal({ #vim.diagnostic.get(0), #vim.api.nvim_list_bufs() }, { 1, 1 })
end

function tests.the_index_follows_renames_and_wipes()
  fileuri.setup({ case = 'insensitive' })
  local function buffer_of(name)
    return vim.uri_to_bufnr(vim.uri_from_fname(name))
  end
  local first = buffer_of('first.c')
  equal(buffer_of('FIRST.C'), first)
  vim.api.nvim_buf_set_name(first, 'second.c')
  equal(buffer_of('SECOND.C'), first)
  assert(buffer_of('FIRST.C') ~= first)
  vim.cmd('noautocmd bwipeout! ' .. first .. ' | noautocmd badd Second.c')
  equal(buffer_of('SECOND.C'), vim.fn.bufnr('Second.c'))
end

function tests.a_look_up_does_not_visit_every_buffer()
  fileuri.setup()
  for number = 1, 500 do
    vim.fn.bufadd(number .. '.c')
  end
  vim.uri_to_bufnr(vim.uri_from_fname('1.c'))
  local get_name, visits = vim.api.nvim_buf_get_name, 0
  vim.api.nvim_buf_get_name = function(buffer)
    visits = visits + 1
    return get_name(buffer)
  end
  vim.uri_to_bufnr(vim.uri_from_fname('500.c'))
  vim.uri_to_bufnr(vim.uri_from_fname('new.c'))
  vim.api.nvim_buf_get_name = get_name
  assert(visits < 5, visits)
end

function tests.help_and_health()
  vim.cmd('packloadall | help fileuri.setup()')
  assert(vim.api.nvim_get_current_line():find('setup', 1, true))
  fileuri.setup()
  vim.cmd('silent checkhealth fileuri')
  local report = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), '\n')
  assert(report:find('library ' .. fileuri.version, 1, true) and not report:find('ERROR'), report)
end

check.run(tests)
