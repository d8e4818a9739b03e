-- The plug-in's commands. They load the library only when they are used.
vim.api.nvim_create_user_command('FileuriQuickfix', function(command)
  require('fileuri').fill_quickfix(command.line1, command.line2)
end, { range = '%', bar = true, desc = 'Fill the quickfix list with the files that this buffer names' })
