import { computed, shallowRef } from 'vue'
import { STUDY_TASK } from '@shared/api/studies'
import type { TaskState } from '@shared/api/tasks'
import { call, on } from '../api/client'

export const runningTasks = shallowRef<TaskState[]>([])

/** Studies run for hours while other work goes on, so their progress must cover nothing. */
export const studyTasks = computed(() => runningTasks.value.filter(({ label }) => label.startsWith(STUDY_TASK)))
export const briefTasks = computed(() => runningTasks.value.filter((task) => !studyTasks.value.includes(task)))

on('tasks.changed', (tasks) => (runningTasks.value = tasks))
void call('tasks.list').then((tasks) => (runningTasks.value = tasks))
