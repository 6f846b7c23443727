import { shallowRef } from 'vue'
import type { TaskState } from '@shared/api/tasks'
import { call, on } from '../api/client'

export const runningTasks = shallowRef<TaskState[]>([])

on('tasks.changed', (tasks) => (runningTasks.value = tasks))
void call('tasks.list').then((tasks) => (runningTasks.value = tasks))
