export { type ClubApi, type ClubApiOptions, createClubApi } from '../express/createClubApi.ts'
